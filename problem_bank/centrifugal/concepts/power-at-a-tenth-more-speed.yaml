title: Power at a slightly higher speed
difficulty: 1
ask:
  answer:
    prompt: >
      A centrifugal pump's speed is raised by 10 %, and it works at the corresponding point of its
      new curve. By about how much does its shaft power rise?
    right: 33 %
    wrong:
      - text: 10 %
        feedback: That is the rise in discharge.
      - text: 21 %
        feedback: That is the rise in head.
      - text: 61 %
        feedback: The fifth power belongs to the diameter of similar pumps, not to the speed.
    explanation: >
      The discharge varies as the speed and the head as its square, so the power varies as its
      cube: $1.1^3 = 1.33$.
