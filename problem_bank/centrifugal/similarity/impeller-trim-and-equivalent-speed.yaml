title: Trimming an impeller, and the equivalent speed
difficulty: 2
statement: |
  An irrigation pump at {{ site }} has an impeller of diameter {{ D_1 }}. At {{ N_1 }} it delivers
  {{ Q_1 }} against a head of {{ H_1 }}, and takes a brake power of {{ P_1 }}. This is
  more than the scheme needs, so the impeller is trimmed to a diameter of {{ D_2 }} and run in the
  same casing at the same speed. It works at the corresponding point, with the same efficiency.
  Assume that trimming leaves the flow area at the rim unchanged.

  The same new duty could have been reached by slowing the untrimmed impeller. Gallons are US gallons.
quantities:
  N_2: speed at which the untrimmed impeller would give the new duty
  eta_o: {meaning: overall efficiency}
given:
  Q_1: 400 to 1500 gal/min step 50
  H_1: {unit: ft, figures: 2, from: {C_H: 4 to 5.6 step 0.1}}
  P_1: {unit: hp, from: {eta_o: 66 to 82 % step 1}}
  D_1: 10 to 14 in step 0.5
  N_1: 1480, 1770, 2950, 3550 rpm
  D_2: 8 to 13 in step 0.25
laws:
  - affinity-discharge: {r: D_2/D_1}
  - affinity-head: {r: D_2/D_1}
  - affinity-power: {r: D_2/D_1}
  - says: The untrimmed impeller gives the same duty when it has the same tip speed as the trimmed one.
    equation: D_1*N_2 = D_2*N_1
    mistakes:
      - {name: speed ratio inverted, equation: D_1*N_1 = D_2*N_2, feedback: "The untrimmed impeller is the larger, so it must run more slowly."}
  - head-coefficient: {H: H_1, N: N_1, D: D_1}
  - overall-efficiency: {Q: Q_1, H: H_1, P: P_1}
require: [0.78 < D_2/D_1 < 0.95, 3 < C_H < 6.4, 0.4 < eta_o < 0.9]
ask: {Q_2: gal/min, H_2: ft, P_2: hp, N_2: rpm}
example:
  given: {Q_1: 800 gal/min, H_1: 580 ft, P_1: 175 hp, D_1: 13 in, N_1: 3570 rpm, D_2: 9 in}
  answers: {Q_2: 553.846 gal/min, H_2: 277.988 ft, P_2: 58.0678 hp, N_2: 2471.54 rpm}
