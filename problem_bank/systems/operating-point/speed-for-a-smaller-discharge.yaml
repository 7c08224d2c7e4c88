title: Slowing a pump to a new operating point
difficulty: 3
statement: >
  At a speed of {{ N_1 }}, a pump at {{ site }} has the curve $H = H_0 - aQ^2$, with a shut-off
  head of {{ H0 }} and a coefficient of {{ a }}. The system curve is $H = H_{st} + kQ^2$, with a
  static lift of {{ H_st }} and a coefficient of {{ k }}. In both, $H$ is in metres and $Q$ in
  m³/s. A variable-speed drive slows the pump until it delivers {{ Q_2 }}, with no throttling.
quantities:
  N_1: {meaning: full speed, unit: rpm}
  N_2: {meaning: reduced speed, unit: rpm}
  Q_1: discharge at full speed
  H_1: head at full speed
  Q_2: discharge at the reduced speed
  H_2: head at the reduced speed
  H0: shut-off head at full speed
given:
  N_1: 960, 1450, 1750, 2900 rpm
  H0: 36 to 70 m step 2
  a: 2000 to 6000 s^2/m^5 step 250
  H_st: 14 to 32 m step 1
  k: 2000 to 7000 s^2/m^5 step 250
  Q_2: 26 to 56 L/s step 2
laws:
  - pump-curve: {H: H_1, Q: Q_1}
  - system-curve: {H: H_1, Q: Q_1}
  - system-curve: {H: H_2, Q: Q_2}
  - says: Head scales as speed squared and discharge as speed, so only the curve's first term changes.
    equation: H_2 = H0*(N_2/N_1)^2 - a*Q_2^2
    mistakes:
      - name: speed scaled with the discharge
        equation: N_2/N_1 = Q_2/Q_1
        feedback: With a static lift the two operating points are not similar, so the affinity laws do not link them.
      - name: shut-off head scaled with the speed
        equation: H_2 = H0*(N_2/N_1) - a*Q_2^2
        feedback: Head goes as the square of the speed.
require: [0.62 < H_1/H0 < 0.9, 0.55 < Q_2/Q_1 < 0.85]
ask:
  Q_1: {unit: L/s, marks: 2}
  H_2: m
  N_2: {unit: rpm, marks: 3}
figures:
  - kind: pump-curves
    in: solution
    pump: H0 - a*Q^2
    system: H_st + k*Q^2
    pump2: H0*(N_2/N_1)^2 - a*Q^2
    pump_label: full speed
    pump2_label: reduced speed
    Q_op: Q_1
    H_op: H_1
    Q_op2: Q_2
    H_op2: H_2
example:
  given: {N_1: 1450 rpm, H0: 50 m, a: 4000 s^2/m^5, H_st: 20 m, k: 6000 s^2/m^5, Q_2: 40 L/s}
  answers: {Q_1: 54.7723 L/s, H_2: 29.6 m, N_2: 1230.37 rpm}
