title: The new operating point with pumps in parallel
difficulty: 2
statement: >
  A station at {{ site }} has {{ n }} identical pumps in parallel. Each has the curve
  $H = H_0 - aQ^2$, with a shut-off head of {{ H0 }} and a coefficient of {{ a }}. They feed a main
  whose system curve is $H = H_{st} + kQ^2$, with a static lift of {{ H_st }} and a coefficient of
  {{ k }}. In both, $H$ is in metres and $Q$ in m³/s. One pump runs at night, and all of them by day.
quantities:
  Q_1: discharge with one pump running
  H_1: head with one pump running
  Q_p: total discharge with all the pumps running
  H_p: head with all the pumps running
given:
  n: 2, 3
  H0: 30 to 60 m step 2
  a: 2500 to 6000 s^2/m^5 step 250
  H_st: 14 to 36 m step 1
  k: 600 to 2400 s^2/m^5 step 100
laws:
  - pump-curve: {H: H_1, Q: Q_1}
  - system-curve: {H: H_1, Q: Q_1}
  - parallel-pump-curve
  - use: system-curve
    with: {H: H_p, Q: Q_p}
    mistakes:
      - name: one pump's discharge multiplied by the number of pumps
        equation: Q_p = n*Q_1
        feedback: More flow means more loss in the main, so each pump delivers less than it did alone.
require: [H_st < 0.7*H0, H_1 > 0.55*H0, H_p < 0.92*H0]
ask:
  Q_1: {unit: L/s, marks: 2}
  Q_p: {unit: L/s, marks: 2}
  H_p: m
figures:
  - kind: pump-curves
    in: solution
    pump: H0 - a*Q^2
    system: H_st + k*Q^2
    arrangement: parallel
    count: n
    Q_op: Q_1
    H_op: H_1
    Q_op2: Q_p
    H_op2: H_p
example:
  given: {n: 2, H0: 40 m, a: 4000 s^2/m^5, H_st: 20 m, k: 1500 s^2/m^5}
  answers: {Q_1: 60.3023 L/s, Q_p: 89.4427 L/s, H_p: 32 m}
