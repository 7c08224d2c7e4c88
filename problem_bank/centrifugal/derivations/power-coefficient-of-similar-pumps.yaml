title: The power coefficient of similar pumps
difficulty: 2
statement: >
  At corresponding operating points, the geometrically similar pumps of one family share a flow
  coefficient $C_Q = Q/(N D^3)$, a head coefficient $C_H = g H/(N^2 D^2)$ and an overall efficiency
  {{ eta_o }}. One of them has an impeller of diameter {{ D }}, runs at {{ N }} revolutions per second,
  and pumps a liquid of density $\rho$.
symbols: [C_Q, C_H, eta_o, rho, N, D]
laws: [flow-coefficient, head-coefficient, overall-efficiency]
ask:
  P: {in_terms_of: [C_Q, C_H, eta_o, rho, N, D], marks: 3}
  group:
    prompt: Which group is therefore the same for every pump of the family, at corresponding points?
    right: $P/(\rho N^3 D^5)$
    wrong:
      - {text: $P/(\rho N^3 D^3)$, feedback: "That holds for an impeller trimmed in one casing, not for pumps scaled as a whole."}
      - {text: $P/(\rho N^2 D^5)$, feedback: The discharge brings one power of the speed and the head brings two.}
      - {text: $P/(\rho N^2 D^6)$, feedback: "When discharge and head are multiplied, their exponents add."}
    explanation: Dividing the shaft power by $\rho N^3 D^5$ leaves $C_Q C_H/\eta_o$, which the whole family shares. This group is the power coefficient.
example:
  answers: {P: C_Q*C_H*rho*N^3*D^5/eta_o}
