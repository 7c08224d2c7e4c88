title: Cylinder head part-way through delivery
difficulty: 3
statement: >
  {{ person }} fits a pressure sensor to the cylinder of a single-acting pump with a bore of {{ D }}
  and a stroke of {{ L }}. The pump runs at {{ N }} in simple harmonic motion, with no air vessel. Its
  delivery pipe rises {{ h_d }} to an open tank, and has a length of {{ l_d }}, a diameter of
  {{ d_d }} and a Darcy friction factor of {{ f }}. The atmospheric head is {{ H_atm }} of water. The
  sensor is read when the crank has turned through {{ theta }} from the start of delivery. Ignore
  velocity heads.
quantities:
  H_d: absolute head in the cylinder when the sensor is read
given:
  D: 130 to 200 mm step 10
  L: 220 to 400 mm step 20
  N: 24, 27, 30, 33, 36 rpm
  h_d: 12 to 26 m step 1
  l_d: 24 to 45 m step 1
  d_d: 65, 80, 90, 100 mm
  f: 0.022 to 0.04 step 0.002
  H_atm: 9.8 to 10.3 m step 0.1
  theta: 40, 50, 55, 60, 65, 70, 110, 115, 120, 125, 130, 140 deg
laws:
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - peak-pipe-velocity: {a: a_d, v: v_d}
  - pump-pipe-friction: {h_f: h_fd, l: l_d, v: v_d, d: d_d}
  - delivery-head-at-angle
require: [1.3 <= L/D <= 2.3, l_d >= h_d + 2, h_ad < h_d + 3]
ask: {h_ad: {unit: m, marks: 2}, h_fd: {unit: m, marks: 2}, H_d: {unit: m, marks: 2}}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_d, l_d, d_d]}
  - {kind: indicator-diagram, in: solution, show: [h_d, h_ad, h_fd, H_atm, L]}
example:
  given: {D: 160 mm, L: 300 mm, N: 30 rpm, h_d: 20 m, l_d: 30 m, d_d: 80 mm, f: 0.03, H_atm: 10.3 m, theta: 120 deg}
  answers: {h_ad: 18.1094 m, h_fd: 2.03730 m, H_d: 22.7733 m}
