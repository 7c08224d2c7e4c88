title: Why axial blades are twisted
difficulty: 2
ask:
  answer:
    prompt: Why are the rotor blades of an axial pump twisted from hub to tip?
    right: The blade speed grows with radius, so the relative flow angle changes.
    wrong:
      - text: The axial velocity grows with radius, so the tips must pass more water.
        feedback: The axial velocity is usually designed to be uniform.
      - text: The water must be flung outwards, so that it gains a centrifugal head.
        feedback: In an axial pump the water stays at much the same radius.
      - text: The angular speed grows with radius, so the tips would otherwise bend.
        feedback: Every part of a rotor has the same angular speed.
    explanation: >
      With a uniform axial velocity, the water meets the fast tip at a flatter angle than the slow
      hub. The twist lines each section up with its own relative velocity.
