title: A safe suction lift
difficulty: 1
ask:
  answer:
    prompt: >
      Near sea level, about what suction lift is usually taken as the safe limit for a centrifugal
      pump on cold water?
    right: About 5 m.
    wrong:
      - text: About 1 m.
        feedback: The atmosphere leaves a good deal more than that, even after the losses.
      - text: About 10 m.
        feedback: >
          That is the whole atmospheric head, with nothing left for losses or the pump's NPSH.
      - text: About 20 m.
        feedback: The atmosphere cannot hold up more than 10.3 m of water.
    explanation: >
      The atmosphere provides about 10.3 m. The vapour head, the suction losses and the NPSH that
      the pump requires take about half of it, which leaves 4.5 to 5 m.
