title: A new speed and a trimmed impeller together
difficulty: 2
statement: >
  A pump with an impeller of diameter {{ D_1 }} delivers {{ Q_1 }} against a head of {{ H_1 }} at
  {{ N_1 }}, and takes a brake power of {{ P_1 }}. It is moved to {{ site }}, where its motor runs at
  {{ N_2 }}, and its impeller is trimmed to a diameter of {{ D_2 }} in the same casing. It works at
  the corresponding point, with the same efficiency.
  Assume that trimming leaves the flow area at the rim unchanged.
given:
  D_1: 260 to 360 mm step 10
  Q_1: 40 to 100 L/s step 5
  H_1: {unit: m, figures: 2, from: {C_H: 4.2 to 5.4 step 0.2}}
  N_1: 960, 1170, 1450, 1750 rpm
  P_1: {unit: kW, from: {eta_o: 68 to 82 % step 1}}
  N_2: 960, 1170, 1450, 1750 rpm
  D_2: 215 to 340 mm step 5
laws:
  - tip-speed-change
  - affinity-discharge
  - affinity-head
  - affinity-power
  - head-coefficient: {H: H_1, N: N_1, D: D_1}
  - overall-efficiency: {Q: Q_1, H: H_1, P: P_1}
require: [0.8 < D_2/D_1 < 0.95, 0.1 < abs(N_2/N_1 - 1) < 0.55, 3 < C_H < 6.4, 0.4 < eta_o < 0.9]
ask: {Q_2: {unit: L/s, marks: 2}, H_2: m, P_2: kW}
example:
  given: {D_1: 300 mm, Q_1: 60 L/s, H_1: 28 m, N_1: 1450 rpm, P_1: 22 kW, N_2: 1750 rpm, D_2: 270 mm}
  answers: {Q_2: 65.1724 L/s, H_2: 33.0357 m, P_2: 28.1942 kW}
