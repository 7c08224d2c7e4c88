# A single and a multiple choice, with characters that each format must escape.
title: Starting a pump
ask:
  why:
    prompt: Why must a centrifugal pump be _primed_?
    right: Air gives too little suction, since $p = \rho g H$.
    wrong:
      - {text: To cool the motor., feedback: The motor is outside the casing.}
      - "To keep slip < 5 % & wear low {#1}."
    explanation: The pressure that an impeller makes is in proportion to the density.
  which:
    prompt: Which of these are displacement pumps?
    marks: 2
    right: [A piston pump, A gear pump]
    wrong:
      - {text: An axial pump, feedback: It has blades and traps no water.}
      - A jet pump
    explanation: A displacement pump traps water and pushes it along.
