title: The torques in a fluid coupling
difficulty: 1
ask:
  torque:
    prompt: >
      A fluid coupling runs steadily with a slip of 4 %. Neglecting windage and bearing friction,
      how does its output torque compare with its input torque?
    right: It is the same.
    wrong:
      - text: It is 4 % smaller.
        feedback: The speed and the power are 4 % smaller.
      - text: It is 4 % greater.
        feedback: That would need a fixed part to take the reaction.
      - text: It is 8 % smaller.
        feedback: Slip is a loss of speed. Ask what else could take a torque from the oil.
    explanation: >
      Only the two wheels act on the oil, so in steady running their torques must balance. The
      coupling loses speed, and so power, but not torque.
