title: The new operating point with pumps in series
difficulty: 2
statement: >
  A long main at {{ site }} has the system curve $H = H_{st} + kQ^2$, with a static lift of
  {{ H_st }} and a coefficient of {{ k }}. It is fed by one pump whose curve is $H = H_0 - aQ^2$,
  with a shut-off head of {{ H0 }} and a coefficient of {{ a }}. In both, $H$ is in metres and $Q$
  in m³/s. To raise the flow, the station is enlarged to {{ n }} such pumps in series.
quantities: {H_s: total head of the pumps in series}
given:
  H_st: 12 to 30 m step 1
  k: 8000 to 24000 s^2/m^5 step 1000
  H0: 30 to 56 m step 2
  a: 2500 to 6000 s^2/m^5 step 250
  n: 2, 3
laws:
  - pump-curve: {H: H_1, Q: Q_1}
  - system-curve: {H: H_1, Q: Q_1}
  - series-pump-curve
  - use: system-curve
    with: {H: H_s, Q: Q_s}
    mistakes:
      - name: one pump's head multiplied by the number of pumps
        equation: H_s = n*H_1
        feedback: The discharge rises, so each pump gives less head than it did alone.
require: [H_st < 0.7*H0, H_s > 0.55*n*H0]
ask:
  Q_1: {unit: L/s, marks: 2}
  Q_s: {unit: L/s, marks: 2}
  H_s: m
figures:
  - kind: pump-curves
    in: solution
    pump: H0 - a*Q^2
    system: H_st + k*Q^2
    arrangement: series
    count: n
    Q_op: Q_1
    H_op: H_1
    Q_op2: Q_s
    H_op2: H_s
example:
  given: {H_st: 20 m, k: 12000 s^2/m^5, H0: 40 m, a: 4000 s^2/m^5, n: 2}
  answers: {Q_1: 35.3553 L/s, Q_s: 54.7723 L/s, H_s: 56 m}
