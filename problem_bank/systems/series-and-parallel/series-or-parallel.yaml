title: Series or parallel?
difficulty: 3
statement: >
  {{ company }} has {{ n }} identical pumps, and wants the greatest flow through one pipeline. Each
  pump has the curve $H = H_0 - aQ^2$, with a shut-off head of {{ H0 }} and a coefficient of
  {{ a }}. The system curve is $H = H_{st} + kQ^2$, with a static lift of {{ H_st }} and a
  coefficient of {{ k }}. In both, $H$ is in metres and $Q$ in m³/s.
quantities: {Q_p: total discharge with the pumps in parallel}
given:
  n: 2
  H0: 30 to 60 m step 2
  a: 3000 to 8000 s^2/m^5 step 250
  H_st: 6 to 20 m step 1
  k: 1000 to 7000 s^2/m^5 step 250
laws:
  - series-pump-curve
  - system-curve: {H: H_s, Q: Q_s}
  - parallel-pump-curve
  - system-curve: {H: H_p, Q: Q_p}
require: [H_st < 0.5*H0, H_s > 0.3*n*H0]
ask:
  Q_s: {unit: L/s, marks: 2}
  Q_p: {unit: L/s, marks: 2}
  parallel: {test: Q_p > Q_s, prompt: "Should the pumps be connected in parallel?"}
figures:
  - kind: pump-curves
    in: solution
    pump: n*(H0 - a*Q^2)
    pump2: H0 - a*(Q/n)^2
    system: H_st + k*Q^2
    pump_label: in series
    pump2_label: in parallel
    Q_op: Q_s
    H_op: H_s
    Q_op2: Q_p
    H_op2: H_p
example:
  given: {n: 2, H0: 40 m, a: 5000 s^2/m^5, H_st: 12 m, k: 5500 s^2/m^5}
  answers: {Q_s: 66.2352 L/s, Q_p: 64.4061 L/s, parallel: no}
