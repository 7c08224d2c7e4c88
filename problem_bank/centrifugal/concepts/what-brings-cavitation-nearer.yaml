title: What brings cavitation nearer
difficulty: 2
ask:
  answer:
    prompt: >
      A pump draws from an open sump at a fixed discharge. Which changes bring it nearer to
      cavitation?
    right:
      - Moving it to a higher altitude.
      - Pumping warmer water.
      - Letting its strainer clog.
    wrong:
      - text: Widening its suction pipe.
        feedback: A wider pipe loses less head, which raises the pressure at the inlet.
      - text: Raising the level in the sump.
        feedback: That shortens the lift, which raises the pressure at the inlet.
    explanation: >
      The available NPSH is the atmospheric head less the vapour head, the lift and the suction
      loss. Altitude lowers the first, warmth raises the second, and a clogged strainer raises the
      last.
