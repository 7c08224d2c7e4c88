title: What slip does in an impeller
difficulty: 2
ask:
  answer:
    prompt: >
      A real impeller has only a few blades, so the flow slips. What does this do at a given speed
      and discharge?
    right: It lowers the outlet whirl, and so the head.
    wrong:
      - text: It lowers the blade speed, and so the head.
        feedback: The blade speed is fixed by the diameter and the shaft speed.
      - text: It lets delivered water leak back to the eye.
        feedback: >
          That is leakage. Slip in an impeller does not mean what it does in a reciprocating pump.
      - text: It raises the outlet whirl, and so the power.
        feedback: The water lags behind the blades; it does not run ahead of them.
    explanation: >
      The water does not follow the blades exactly, and leaves with less whirl than the blade
      angle suggests. The impeller does less work on it, so the head and the power both fall.
