title: What double entry gives
difficulty: 2
ask:
  answer:
    prompt: >
      A single-entry impeller is replaced by a double-entry one, in effect two of the same
      impeller back to back, at the same speed. What changes at the point of best efficiency?
    right:
      - The discharge is about doubled.
      - The axial thrust almost vanishes.
    wrong:
      - text: The head is about doubled.
        feedback: Each drop of water passes through only one side, so it gains the same head.
      - text: The pump no longer needs priming.
        feedback: An impeller full of air makes almost no suction, however many inlets it has.
    explanation: >
      The two halves work in parallel, so their discharges add at one head. Water enters from both
      sides, so the axial forces cancel.
