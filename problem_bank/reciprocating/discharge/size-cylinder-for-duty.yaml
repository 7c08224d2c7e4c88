title: Sizing a cylinder for a duty
difficulty: 2
statement: >
  {{ company }} needs a piston pump that actually delivers {{ Q_a }} against a total head of
  {{ H }}. It is to run at {{ N }}, with a stroke of {{ k }} times the bore. Expect a slip of
  {{ slip }} and an overall efficiency of {{ eta }}, taken as the water power on the actual
  discharge divided by the input power. Two designs are compared: one single acting, and one double
  acting with a rod whose area can be ignored.
quantities:
  D_1: bore of the single-acting pump
  L_1: stroke of the single-acting pump
  A_1: piston area of the single-acting pump
  P_in_1: input power of the single-acting pump
  D_2: bore of the double-acting pump
  L_2: stroke of the double-acting pump
  A_2: piston area of the double-acting pump
  P_in_2: input power of the double-acting pump
given:
  Q_a: 10 to 400 L/min step 10
  N: 30, 36, 42, 48, 54, 60, 72, 90 rpm
  k: 1.2, 1.25, 1.4, 1.5, 1.6, 1.75
  slip: 6 to 12 % step 1
  H: 15 to 80 m step 5
  eta: 70 to 88 % step 1
laws:
  - use: slip
    without: [slip referred to the actual discharge]
    mistakes:
      - name: efficiency used in place of 1 - slip
        equation: Q_a = eta*Q_th
        feedback: The efficiency is a ratio of powers. It is the slip that links the two discharges.
  - piston-area: {A: A_1, D: D_1}
  - stroke-ratio: {L: L_1, D: D_1}
  - swept-discharge: {A: A_1, L: L_1}
  - piston-area: {A: A_2, D: D_2}
  - use: stroke-ratio
    with: {L: L_2, D: D_2}
    mistakes:
      - name: double-acting stroke taken as twice the bore
        equation: L_2 = 2*D_2
        feedback: Acting on both strokes does not change the ratio of stroke to bore.
  - double-swept-discharge: {A: A_2, L: L_2}
  - water-power
  - input-power: {P_in: P_in_1}
  - use: input-power
    with: {P_in: P_in_2}
    mistakes:
      - name: power doubled for the double-acting pump
        equation: eta = 2*P/P_in_2
        feedback: Both designs deliver the same flow against the same head.
ask: {D_1: {unit: mm, marks: 2}, L_1: mm, P_in_1: W, D_2: {unit: mm, marks: 2}, L_2: mm, P_in_2: W}
example:
  given: {Q_a: 10 L/min, N: 42 rpm, k: 1.5, slip: 12 %, H: 30 m, eta: 82 %}
  answers: {D_1: 61.2391 mm, L_1: 91.8587 mm, P_in_1: 59.8171 W, D_2: 48.6055 mm, L_2: 72.9083 mm, P_in_2: 59.8171 W}
