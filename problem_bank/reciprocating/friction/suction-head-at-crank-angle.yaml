title: Cylinder head part-way through suction
difficulty: 3
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}. It runs at
  {{ N }} in simple harmonic motion, with no air vessel, and stands {{ h_s }} above its sump. The
  suction pipe has a length of {{ l_s }}, a diameter of {{ d_s }} and a Darcy friction factor of
  {{ f }}. The atmospheric head is {{ H_atm }} of water. Consider the instant at which the crank has
  turned through {{ theta }} from the start of suction, and ignore velocity heads.
quantities:
  H_s: absolute head in the cylinder at that instant
given:
  D: 130 to 200 mm step 10
  L: 260 to 440 mm step 20
  N: 20, 21, 24, 27, 30, 33 rpm
  h_s: 2 to 4 m step 0.5
  l_s: 5 to 9 m step 0.5
  d_s: 75, 80, 90, 100 mm
  f: 0.026 to 0.044 step 0.002
  H_atm: 9.8 to 10.3 m step 0.1
  theta: 50, 55, 60, 65, 70, 75, 105, 110, 115, 120, 125, 130 deg
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - peak-pipe-velocity: {a: a_s, v: v_s}
  - pump-pipe-friction: {h_f: h_fs, l: l_s, v: v_s, d: d_s}
  - suction-head-at-angle
require: [1.5 <= L/D <= 2.5, H_atm - h_s - h_as > 2.5]
ask: {h_as: {unit: m, marks: 2}, h_fs: {unit: m, marks: 2}, H_s: {unit: m, marks: 2}}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_as, h_fs, H_atm, L]}
example:
  given: {D: 160 mm, L: 360 mm, N: 24 rpm, h_s: 3 m, l_s: 6 m, d_s: 80 mm, f: 0.04, H_atm: 10.3 m, theta: 60 deg}
  answers: {h_as: 2.78160 m, h_fs: 0.500688 m, H_s: 5.53368 m}
