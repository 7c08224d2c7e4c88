# Coupled laws, a quadratic with a rejected root, a chart to scale and a sketch.
title: Duty of a small pump
difficulty: 2
statement: >
  A pump's head is $H = H_0 - b Q$, with {{ H0 }} at shut-off and a slope of {{ b }}. It lifts
  **clean** water through {{ H_st }}, and its pipe loses $k Q^2$, where $k$ is {{ k }}.
given:
  H0: 20 to 30 m step 1
  b: 4000 to 6000 s/m^2 step 500
  H_st: 8 to 12 m step 0.5
  k: 2e6, 3e6, 4e6 s^2/m^5
quantities:
  H0: {meaning: shut-off head, unit: m}
  b: {meaning: slope of the pump's curve, unit: s/m^2}
  H_st: {meaning: static lift, unit: m}
  k: {meaning: resistance of the pipe, unit: s^2/m^5}
  Q: {meaning: discharge, unit: L/s}
  H: {meaning: head, unit: m}
  P: {meaning: power given to the water, unit: W}
laws:
  - {says: The pump works on its own curve., equation: H = H0 - b*Q}
  - says: The head pays for the lift and the friction.
    equation: H = H_st + k*Q^2
    mistakes:
      - {name: lift left out, equation: H = k*Q^2, feedback: "The pump must also supply {{ H_st }}."}
  - says: Power is the weight lifted each second times the head.
    equation: P = rho*g*Q*H
    mistakes:
      - {name: gravity left out, equation: "P = rho*Q*H*1 [m/s^2]", feedback: A weight is a mass times g.}
figures:
  - {kind: installation, in: question, show: [H_st], caption: The pump & its tanks}
  - kind: pump-curves
    in: solution
    pump: H0 - b*Q
    system: H_st + k*Q^2
    Q_op: Q
    H_op: H
    # On this axis, no point that the alt text lists falls halfway between two roundings.
    x: {name: Q, unit: m^3/min}
    Q_max: 0.16 [m^3/min]
ask:
  Q: {unit: L/s, marks: 2}
  P: {unit: W, marks: 2, tolerance: 2%, sigfigs: 3, unit_penalty: 25%, partial: [{within: 10%, credit: 50%}]}
  enough: {test: "Q > 1.5 [L/s]", prompt: "Does it deliver more than 1.5 L/s?"}
example:
  given: {H0: 28 m, b: 5000 s/m^2, H_st: 10 m, k: 2e6 s^2/m^5}
  answers: {Q: 2 L/s, P: 353.2 W, enough: yes}
