title: Slip and the coefficient of discharge
difficulty: 1
ask:
  answer:
    prompt: >
      How is the slip of a reciprocating pump, as a fraction, related to its coefficient of
      discharge $C_d$?
    right: It is $1 - C_d$.
    wrong:
      - text: It is $1/C_d - 1$.
        feedback: That refers the lost flow to the actual discharge, instead of the theoretical one.
      - text: It is $C_d - 1$.
        feedback: That would be negative for a pump that leaks.
      - text: It is $1 - C_d^2$.
        feedback: Both are plain ratios of discharges, so no square enters.
    explanation: >
      The coefficient is the share of the swept volume that is delivered, and the slip is the rest.
      In a sound pump the slip is about 2 to 5 %.
