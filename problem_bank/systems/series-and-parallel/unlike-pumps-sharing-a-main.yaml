title: How two unlike pumps share a discharge
difficulty: 2
statement: >
  Two pumps at {{ site }} work in parallel, and each has a curve of the form $H = H_0 - aQ^2$, with
  $H$ in metres and $Q$ in m³/s. Pump A has a shut-off head of {{ H0_A }} and a coefficient of
  {{ a_A }}. Pump B has a shut-off head of {{ H0_B }} and a coefficient of {{ a_B }}. With both
  running, the head across the pair is {{ H }}.
quantities:
  H0_A: shut-off head of pump A
  H0_B: shut-off head of pump B
  a_A: coefficient of pump A's curve
  a_B: coefficient of pump B's curve
  H: common head
  Q: combined discharge
given:
  H0_A: 44 to 64 m step 2
  a_A: 2000 to 5000 s^2/m^5 step 250
  H0_B: 34 to 52 m step 2
  a_B: 6000 to 14000 s^2/m^5 step 500
  H: 26 to 42 m step 1
laws:
  - use: pump-curve
    with: {H0: H0_A, a: a_A, Q: Q_A}
    says: In parallel, pump A works at the common head on its own curve.
    without: [shut-off head taken as the working head]
  - use: pump-curve
    with: {H0: H0_B, a: a_B, Q: Q_B}
    says: Pump B works at the same head on its own curve.
    without: [shut-off head taken as the working head]
    mistakes:
      - name: discharge shared equally
        equation: Q_B = Q_A
        feedback: Unlike pumps in parallel have the same head, but not the same discharge.
  - use: discharges-in-parallel
    mistakes:
      - name: discharges averaged
        equation: Q = (Q_A + Q_B)/2
        feedback: The main carries what both pumps deliver.
require: [H0_B < H0_A, 0.55*H0_A < H < 0.85*H0_B]
ask: {Q_A: L/s, Q_B: L/s, Q: L/s}
figures:
  - kind: pump-curves
    in: solution
    pump: H0_A - a_A*Q^2
    pump2: H0_B - a_B*Q^2
    pump_label: pump A
    pump2_label: pump B
    arrangement: parallel
    Q_op: Q
    H_op: H
example:
  given: {H0_A: 52 m, a_A: 3000 s^2/m^5, H0_B: 42 m, a_B: 9000 s^2/m^5, H: 33 m}
  answers: {Q_A: 79.5822 L/s, Q_B: 31.6228 L/s, Q: 111.205 L/s}
