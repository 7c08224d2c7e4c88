title: Discharge and power of a single-acting pump
difficulty: 1
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}, and runs at
  {{ N }}. It draws water from a sump {{ h_s }} below the cylinder and delivers it to a tank
  {{ h_d }} above. The slip is {{ slip }}. Ignore friction, and base the power on the actual
  discharge.
given:
  D: 100 to 300 mm step 10
  L: 150 to 500 mm step 10
  N: 30, 36, 40, 45, 50, 60, 72 rpm
  h_s: 2 to 6 m step 0.5
  h_d: 10 to 40 m step 1
  slip: 4 to 12 % step 1
laws:
  - piston-area
  - swept-discharge
  - {use: slip, without: [slip referred to the actual discharge]}
  - static-head
  - water-power
require: [1.2 <= L/D <= 2]
ask:
  Q_th: {unit: L/s, marks: 2}
  Q_a: {unit: L/s, marks: 1}
  P: {unit: W, marks: 2}
example:
  given: {D: 200 mm, L: 350 mm, N: 45 rpm, h_s: 8 m, h_d: 20 m, slip: 10 %}
  answers: {Q_th: 8.24668 L/s, Q_a: 7.42201 L/s, P: 2038.68 W}
