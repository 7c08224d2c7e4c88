title: Cranks of a three-throw pump
difficulty: 1
figures:
  - {kind: crank-flow, in: solution, pump: three-throw}
ask:
  answer:
    prompt: >
      Three single-acting cylinders share one crankshaft and one delivery pipe. How far apart should
      their cranks be set for the steadiest flow?
    right: "120°"
    wrong:
      - text: "60°"
        feedback: The three deliveries would crowd together, and leave part of each turn with no flow.
      - text: "90°"
        feedback: That spaces four cranks evenly. With three, the flow falls to zero once in each turn.
      - text: "180°"
        feedback: Two of the three cylinders would then deliver together.
    explanation: >
      Three cranks spaced evenly round the shaft make the deliveries overlap, so that the total flow
      never falls to zero.
