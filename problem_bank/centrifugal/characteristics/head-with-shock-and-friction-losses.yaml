title: Head after shock and friction losses
difficulty: 2
statement: |
  At its rated speed, a pump at {{ site }} has the Euler head $H_e = k_1 - k_2 Q$, with an intercept
  of {{ k1 }} and a downward slope of {{ k2 }}. It has two hydraulic losses. Friction costs a head of
  $k_4 Q^2$, with a coefficient of {{ k4 }}. Shock at the blade inlets costs $k_3 (Q_d - Q)^2$, with a
  coefficient of {{ k3 }} and a design discharge of {{ Q_d }}.

  The pump is throttled until it delivers {{ Q }}.
quantities:
  k1: intercept of the Euler line
  k2: downward slope of the Euler line
  H: manometric head at the throttled discharge
  eta_m: manometric efficiency at the throttled discharge
  k3: {meaning: shock loss coefficient, unit: s^2/m^5}
  k4: {meaning: friction loss coefficient, unit: s^2/m^5}
  Q_d: {meaning: design discharge, unit: m^3/s}
  h_shock: {meaning: head lost to shock, unit: m}
  h_f: {meaning: head lost to friction, unit: m}
  H_0: {meaning: shut-off head, unit: m}
given:
  k1: 48 to 75 m step 1
  k2: 160 to 280 s/m^2 step 10
  k3: 1600 to 2800 s^2/m^5 step 100
  k4: 600 to 1200 s^2/m^5 step 50
  Q_d: 0.08 to 0.11 m^3/s step 0.005
  Q: 0.04 to 0.07 m^3/s step 0.005
laws:
  - ideal-head-line
  - says: Away from the design discharge the water meets the blades at the wrong angle.
    equation: h_shock = k3*(Q_d - Q)^2
    mistakes:
      - {name: squares subtracted in the shock loss, equation: h_shock = k3*(Q_d^2 - Q^2), feedback: "Subtract the discharges first, and then square the difference."}
  - says: Friction in the passages grows as the square of the discharge.
    equation: h_f = k4*Q^2
    mistakes:
      - {name: friction taken at the design discharge, equation: h_f = k4*Q_d^2, feedback: Friction depends on the discharge that is actually flowing.}
  - says: The pump delivers the Euler head less both losses.
    equation: H = H_e - h_shock - h_f
    mistakes:
      - {name: shock loss left out, equation: H = H_e - h_f, feedback: The shock loss vanishes only at the design discharge.}
      - {name: friction left out, equation: H = H_e - h_shock, feedback: Friction takes head whenever water flows.}
  - share-of-euler-head
  - says: At shut-off nothing flows, so there is no friction and the shock loss is at its greatest.
    equation: H_0 = k1 - k3*Q_d^2
    mistakes:
      - {name: no loss at shut-off, equation: H_0 = k1, feedback: "Shut-off is far from the design discharge, so there is a large shock loss."}
require: [0.45 < Q/Q_d < 0.75, 0.55 < H_0/k1 < 0.8, H_0 > k1 - k2*Q_d - k4*Q_d^2, k4*Q_d^2 < 0.25*(k1 - k2*Q_d)]
figures:
  - kind: plot
    in: solution
    x: Q
    y: {name: H, meaning: head}
    to: 1.3*Q_d
    curve: k1 - k2*Q - k3*(Q_d - Q)^2 - k4*Q^2
    curve_label: after losses
    curve2: k1 - k2*Q
    curve2_label: Euler head
    x1: Q
    y1: H
ask: {H: {unit: m, marks: 3}, eta_m: "%", H_0: {unit: m, marks: 2}}
example:
  given: {k1: 60 m, k2: 220 s/m^2, k3: 2400 s^2/m^5, k4: 800 s^2/m^5, Q_d: 0.09 m^3/s, Q: 0.05 m^3/s}
  answers: {H: 43.1600 m, eta_m: 88.0816 %, H_0: 40.5600 m}
