title: The deep-well jet pump
difficulty: 2
ask:
  depth:
    prompt: >
      A deep-well jet pump can raise water from 50 m down, although its motor is at the surface. How
      does it get past the limit on suction lift?
    right: Its jet unit is down the well, and pushes the water up.
    wrong:
      - text: Its jet makes a pressure well below a perfect vacuum.
        feedback: The absolute pressure cannot fall below the vapour pressure.
      - text: Its suction pipe is narrow, so the column weighs less.
        feedback: The pressure under a column depends on its height, not its width.
      - text: Its impeller has several stages, which add their suction.
        feedback: Stages add delivery head, but only the atmosphere feeds the first.
    explanation: >
      In the deep form the nozzle and throat are near or below the water level, so the rising pipe
      is under pressure. In the shallow form they are at the surface, and the lift is limited to
      about 8.5 m.
