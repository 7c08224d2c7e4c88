title: Two batteries and one load
difficulty: 2
statement: >
  Battery 1 has an e.m.f. of {{ E_1 }} and is in series with a resistance of {{ R_1 }}. Battery 2
  has an e.m.f. of {{ E_2 }} and is in series with a resistance of {{ R_2 }}. The two branches
  are connected in parallel, positive to positive, across a load of {{ R_L }}. Ignore internal
  resistance. Count a battery's current as positive when it flows out of the positive terminal.
quantities:
  E_1: e.m.f. of battery 1
  E_2: e.m.f. of battery 2
  R_1: resistance in series with battery 1
  R_2: resistance in series with battery 2
given:
  E_1: 12, 15, 18, 24 V
  E_2: 4.5, 6, 7.5, 9 V
  R_1: 22, 33, 47, 68, 82, 100 ohm
  R_2: 22, 33, 47, 68, 82, 100 ohm
  R_L: 15, 22, 33, 47, 68, 100, 150 ohm
laws:
  - loop-rule: {E: E_1, R: R_1, I: I_1}
  - loop-rule: {E: E_2, R: R_2, I: I_2}
  - junction-rule
  - load-power
ask:
  I_1: {unit: A, marks: 2}
  I_2: {unit: A, marks: 2}
  P: W
example:
  given: {E_1: 12 V, E_2: 6 V, R_1: 20 ohm, R_2: 40 ohm, R_L: 40 ohm}
  answers: {I_1: 0.225 A, I_2: -0.0375 A, P: 1.40625 W}
