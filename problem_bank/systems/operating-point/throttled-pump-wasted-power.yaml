title: The cost of throttling a pump
difficulty: 2
statement: >
  A pump at {{ site }} has the curve $H = H_0 - aQ^2$, with a shut-off head of {{ H0 }} and a
  coefficient of {{ a }}. With the delivery valve wide open, the system curve is
  $H = H_{st} + kQ^2$, with a static lift of {{ H_st }} and a coefficient of {{ k }}. In both, $H$
  is in metres and $Q$ in m³/s. The valve is now partly closed, until the discharge is {{ Q }}.
quantities:
  Q: throttled discharge
  H: head that the throttled pump gives
  H_r: head that the pipeline needs with the valve open
  h_v: {meaning: extra head lost across the valve, unit: m}
  P_w: extra water power wasted in the valve
given:
  H0: 36 to 70 m step 2
  a: 2000 to 6000 s^2/m^5 step 250
  H_st: 10 to 28 m step 1
  k: 2000 to 7000 s^2/m^5 step 250
  Q: 25 to 55 L/s step 1
laws:
  - pump-curve
  - system-curve: {H: H_r}
  - says: The valve destroys whatever head the pipeline does not need.
    equation: h_v = H - H_r
  - use: hydraulic-power
    with: {H: h_v}
    also: [P_w = rho*g*Q*H - rho*g*Q*H_r]
    says: The power wasted is the weight of water that passes each second times the head that it loses.
    mistakes:
      - name: whole water power counted as waste
        equation: P_w = rho*g*Q*H
        feedback: Only the head lost across the valve is wasted there.
require: [0.25 < h_v/H < 0.6]
ask:
  H: m
  h_v: {unit: m, marks: 2}
  P_w: kW
figures:
  - kind: pump-curves
    in: solution
    pump: H0 - a*Q^2
    system: H_st + k*Q^2
    system_label: valve open
    x: {name: Q, unit: L/s, meaning: discharge}
    Q_op: Q
    H_op: H
    Q_op2: Q
    H_op2: H_r
example:
  given: {H0: 50 m, a: 4000 s^2/m^5, H_st: 20 m, k: 6000 s^2/m^5, Q: 40 L/s}
  answers: {H: 43.6 m, h_v: 14 m, P_w: 5.4936 kW}
