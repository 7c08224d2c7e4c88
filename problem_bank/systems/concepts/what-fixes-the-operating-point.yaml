title: What fixes the operating point
difficulty: 1
ask:
  point:
    prompt: >
      A centrifugal pump runs at a fixed speed on a given pipeline. At what discharge does it
      settle?
    right: Where the head it gives equals the head the pipeline needs
    wrong:
      - text: Where its efficiency is the highest that it can reach at that speed
        feedback: A well-chosen pump runs near there, but nothing forces it to.
      - text: Where the head it gives equals the static lift alone
        feedback: The pipeline needs head for its losses too.
      - text: Where the head it gives equals the friction loss alone
        feedback: The pipeline needs head for the lift too.
    explanation: >
      If the pump gives more head than the pipeline needs, the water speeds up; if less, it slows
      down. The flow is steady only where the pump curve crosses the system curve.
