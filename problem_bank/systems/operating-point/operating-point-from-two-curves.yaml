title: The operating point of a pump
difficulty: 1
statement: >
  A pump at {{ site }} has the curve $H = H_0 - aQ^2$, with a shut-off head of {{ H0 }} and a
  coefficient of {{ a }}. It feeds a pipeline whose system curve is $H = H_{st} + kQ^2$, with a
  static lift of {{ H_st }} and a coefficient of {{ k }}. In both curves $H$ is in metres and $Q$
  in m³/s. At the operating point the pump's efficiency is {{ eta }}.
given:
  H0: 30 to 70 m step 2
  a: 2000 to 6000 s^2/m^5 step 250
  H_st: 10 to 36 m step 1
  k: 1500 to 8000 s^2/m^5 step 250
  eta: 66 to 84 % step 1
laws: [pump-curve, system-curve, power-at-duty]
require: [0.65 < H/H0 < 0.9, H_st < 0.7*H0]
ask:
  Q: {unit: L/s, marks: 2}
  H: m
  P: {unit: kW, marks: 2}
figures:
  - {kind: pump-curves, in: solution, pump: H0 - a*Q^2, system: H_st + k*Q^2, Q_op: Q, H_op: H}
example:
  given: {H0: 50 m, a: 4000 s^2/m^5, H_st: 20 m, k: 6000 s^2/m^5, eta: 75 %}
  answers: {Q: 54.7723 L/s, H: 38 m, P: 27.224 kW}
