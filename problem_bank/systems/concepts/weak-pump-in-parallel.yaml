title: A weak pump in parallel with a strong one
difficulty: 3
ask:
  weak:
    prompt: >
      Two unlike pumps run in parallel, each with a non-return valve. The head in the main rises
      above the shut-off head of the weaker pump. What does that pump do?
    right: It delivers nothing, and heats the water inside it.
    wrong:
      - text: It delivers nothing, and so takes no power from its motor.
        feedback: The impeller still churns the water in the casing.
      - text: It delivers a share in proportion to its shut-off head.
        feedback: Look for this head on its own curve.
      - text: It passes water backwards, from the main to the sump.
        feedback: That would happen if it had no non-return valve.
    explanation: >
      The weaker pump cannot open its non-return valve against the main. It runs at shut-off, where
      the power that it takes is turned into heat.
