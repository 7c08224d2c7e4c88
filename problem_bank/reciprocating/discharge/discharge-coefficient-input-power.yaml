title: Coefficient of discharge and input power
difficulty: 1
statement: >
  A dairy near {{ site }} fills its roof tank with a single-acting pump that has a bore of {{ D }}
  and a stroke of {{ L }}, and runs at {{ N }}. The suction lift is {{ h_s }}, the delivery head is
  {{ h_d }} and the slip is {{ slip }}. The overall efficiency, taken as the water power on the
  actual discharge divided by the input power, is {{ eta }}. Ignore pipe friction.
given:
  D: 100 to 250 mm step 10
  L: 150 to 400 mm step 10
  N: 30, 36, 40, 45, 50, 60, 72 rpm
  slip: 4 to 12 % step 1
  h_s: 2 to 6 m step 0.5
  h_d: 10 to 35 m step 1
  eta: 68 to 88 % step 1
laws:
  - piston-area
  - swept-discharge
  - {use: slip, without: [slip referred to the actual discharge]}
  - discharge-coefficient: {Cd: C_d}
  - static-head
  - water-power
  - input-power
require: [1.2 <= L/D <= 2, eta < C_d - 0.03]
ask: {Q_th: {unit: L/s, marks: 2}, Q_a: L/s, C_d: {}, P: {unit: W, marks: 2}, P_in: W}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, h_d]}
example:
  given: {D: 180 mm, L: 240 mm, N: 40 rpm, slip: 8 %, h_s: 6 m, h_d: 20 m, eta: 80 %}
  answers: {Q_th: 4.07150 L/s, Q_a: 3.74578 L/s, C_d: 0.920000, P: 955.400 W, P_in: 1194.25 W}
