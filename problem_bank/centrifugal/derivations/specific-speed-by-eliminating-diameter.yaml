title: Specific speed, by eliminating the diameter
difficulty: 3
statement: >
  A pump with an impeller of diameter {{ D }} delivers a discharge {{ Q }} against a head {{ H }} at
  {{ N }} revolutions per second. Its flow coefficient is $C_Q = Q/(N D^3)$ and its head coefficient
  is $C_H = g H/(N^2 D^2)$. A designer who knows the duty, but not yet the size, needs a group that does
  not contain the diameter. The dimensionless specific speed is such a group: it is
  $n_s = \sqrt{C_Q}/C_H^{x}$, for one value of the exponent $x$.
quantities:
  x: {meaning: exponent on the head coefficient, unit: ""}
  H: head
symbols: [N, Q, H, g, D]
laws:
  - says: The diameter has the power −3/2 in $\sqrt{C_Q}$ and $-2x$ in $C_H^{x}$, and it cancels only if these are equal.
    equation: 2*x = 3/2
  - flow-coefficient
  - head-coefficient
  - {says: "With this exponent, the diameter cancels from the group.", equation: Ns = sqrt(C_Q)/C_H^x}
ask:
  x: {in_terms_of: [], marks: 2, prompt: "Find the exponent $x$, as an exact number."}
  Ns: {in_terms_of: [N, Q, H, g], marks: 2}
example:
  answers: {x: 3/4, Ns: N*sqrt(Q)/(g*H)^(3/4)}
