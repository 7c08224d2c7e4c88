title: Lost flow and input power of a double-acting pump
difficulty: 1
statement: >
  A double-acting pump with leaking valves empties a dry dock at {{ site }}. It has a bore of
  {{ D }} and a stroke of {{ L }}, and the area of its rod can be ignored. At {{ N }} it is measured
  to deliver {{ Q_a }} against a total static head of {{ H_st }}. Its efficiency, taken as the power
  on the theoretical discharge divided by the input power, is {{ eta }}. Ignore pipe friction.
quantities:
  slip: {signed: yes}
  eta: pump efficiency
  P: input power
given:
  D: 200 to 400 mm step 10
  L: 250 to 600 mm step 25
  N: 30, 36, 42, 45, 48, 54, 60 rpm
  H_st: 8 to 20 m step 1
  eta: 70 to 90 % step 1
  Q_a: {unit: m^3/s, from: {slip: 10 to 20 % step 0.1}}
laws:
  - piston-area
  - double-swept-discharge
  - slip-flow
  - slip
  - theoretical-power: {H: H_st}
  - input-power: {P: P_th, P_in: P}
require: [1 <= L/D <= 2, 0.01 < slip < 0.25]
ask: {Q_slip: {unit: m^3/s, marks: 3}, P: {unit: kW, marks: 2}}
example:
  given: {D: 350 mm, L: 300 mm, N: 50 rpm, Q_a: 0.038 m^3/s, H_st: 12 m, eta: 80 %}
  answers: {Q_slip: 0.0101056 m^3/s, P: 7.07874 kW}
