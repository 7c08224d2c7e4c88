title: The same pump at a new speed
difficulty: 1
statement: >
  A cooling-water pump at {{ site }} delivers {{ Q_a }} against a head of {{ H_a }} when it runs at
  {{ N_a }}. A new motor drives it at {{ N_b }}. The pump works at the corresponding point of its
  new curve, and its overall efficiency stays at {{ eta_o }}.
quantities:
  N_a: {meaning: original speed, unit: rpm}
  N_b: {meaning: new speed, unit: rpm}
  P_b: shaft power at the new speed
given:
  N_a: 720, 870, 960, 1150, 1450 rpm
  Q_a: 0.1 to 0.5 m^3/s step 0.02
  H_a: 12 to 36 m step 1
  N_b: 720, 870, 960, 1150, 1450, 1750 rpm
  eta_o: 74 to 86 % step 1
laws:
  - affinity-discharge: {Q_1: Q_a, Q_2: Q_b, r: N_b/N_a}
  - affinity-head: {H_1: H_a, H_2: H_b, r: N_b/N_a}
  - overall-efficiency: {Q: Q_b, H: H_b, P: P_b}
require: [0.6 < N_b/N_a < 1.6, abs(N_b/N_a - 1) > 0.1]
ask: {Q_b: m^3/s, H_b: m, P_b: kW}
example:
  given: {N_a: 950 rpm, Q_a: 0.4 m^3/s, H_a: 16 m, N_b: 1450 rpm, eta_o: 82 %}
  answers: {Q_b: 0.610526 m^3/s, H_b: 37.2742 m, P_b: 272.250 kW}
