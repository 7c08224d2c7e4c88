title: The same pump with a denser liquid
difficulty: 2
ask:
  answer:
    prompt: >
      A centrifugal pump handles brine instead of fresh water, at the same speed and discharge.
      The brine is 20 % denser, and about as viscous. What happens?
    right: The head is unchanged, and the power rises by 20 %.
    wrong:
      - text: The head rises by 20 %, and the power is unchanged.
        feedback: The pressure rise grows, but the head is measured in metres of the liquid pumped.
      - text: The head and the power both rise by 20 %.
        feedback: Euler's equation for the head holds velocities only, and no density.
      - text: The head falls by a sixth, and the power is unchanged.
        feedback: The impeller sets the head, not the pressure rise.
    explanation: >
      The velocity triangles are unchanged, so the head is too. The pressure rise and the power
      are both in proportion to the density.
