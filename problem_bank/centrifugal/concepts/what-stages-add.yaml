title: What extra stages add
difficulty: 1
ask:
  answer:
    prompt: >
      A pump has four identical impellers in series on one shaft. How does its duty compare with
      that of one such impeller at the same speed?
    right: Four times the head, at the same discharge.
    wrong:
      - text: Four times the discharge, at the same head.
        feedback: That describes four impellers in parallel.
      - text: Twice the head, at twice the discharge.
        feedback: The same water passes through every impeller in turn.
      - text: Sixteen times the head, at the same discharge.
        feedback: Head goes as the square of the speed, but not of the number of stages.
    explanation: >
      The whole flow passes through each stage in turn, and each adds its own head to that of the
      one before.
