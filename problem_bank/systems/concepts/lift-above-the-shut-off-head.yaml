title: A lift that one pump cannot reach
difficulty: 1
ask:
  arrangement:
    prompt: >
      Two identical pumps each have a shut-off head of 30 m. Water must be raised through 40 m.
      Which arrangement delivers water at the same pump speed?
    right: The two pumps in series, but not in parallel
    wrong:
      - text: The two pumps in parallel, but not in series
        feedback: Pumps in parallel work against the same head.
      - text: The two pumps either in series or in parallel
        feedback: Work out the shut-off head of each arrangement.
      - text: One pump alone, with a much wider delivery pipe
        feedback: A wider pipe cuts the losses, but not the lift.
    explanation: >
      In series the heads add, so the pair has a shut-off head of 60 m. In parallel it is still 30
      m, which is less than the lift.
