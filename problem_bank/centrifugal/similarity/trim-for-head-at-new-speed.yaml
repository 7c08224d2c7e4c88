title: Trim needed for a head at a new speed
difficulty: 2
statement: >
  On a 50 Hz supply a pump runs at {{ N_1 }}. With an impeller of diameter {{ D_1 }} it delivers
  {{ Q_1 }} against a head of {{ H_1 }}. {{ company }} is to use it on a 60 Hz supply, where it will
  run at {{ N_2 }}, and wants a head of only {{ H_2 }} at the corresponding operating point. The
  impeller is therefore trimmed, and run in the same casing.
  Assume that trimming leaves the flow area at the rim unchanged.
given:
  D_1: 260 to 380 mm step 10
  Q_1: 40 to 120 L/s step 5
  H_1: 20 to 46 m step 1
  H_2: 22 to 58 m step 1
together:
  motors: [{N_1: 1440 rpm, N_2: 1730 rpm}, {N_1: 1450 rpm, N_2: 1750 rpm}, {N_1: 1470 rpm, N_2: 1770 rpm}]
laws:
  - affinity-head
  - tip-speed-change
  - affinity-discharge
  - head-coefficient: {H: H_1, N: N_1, D: D_1}
require: [0.8 < D_2/D_1 < 0.96, H_2 > 1.08*H_1, 3.8 < C_H < 6]
ask: {D_2: {unit: mm, marks: 3}, Q_2: L/s}
example:
  given: {N_1: 1450 rpm, D_1: 320 mm, Q_1: 70 L/s, H_1: 30 m, N_2: 1750 rpm, H_2: 36 m}
  answers: {D_2: 290.449 mm, Q_2: 76.6812 L/s}
