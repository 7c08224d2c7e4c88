title: The limit of suction
difficulty: 1
ask:
  limit:
    prompt: At sea level, why can no pump suck water up more than about 10.3 m?
    right: The atmosphere can support no taller column of water.
    wrong:
      - text: Water clings to the pipe's wall only up to that height.
        feedback: The water is pushed up the pipe from below, not held by the wall.
      - text: Pipe friction uses up all the head beyond that height.
        feedback: The limit is the same with no flow, and so with no friction.
      - text: No impeller can turn fast enough to lift it any higher.
        feedback: The limit is the same for every kind of pump.
    explanation: >
      A pump only lowers the pressure at its inlet, and the atmosphere pushes the water up to it.
      Even against a perfect vacuum, 101.3 kPa supports just 10.33 m of water. Vapour pressure and
      losses make the real limit lower.
