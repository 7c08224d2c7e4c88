title: Acceleration head as suction starts
difficulty: 1
statement: >
  A single-acting pump draws from a pond at {{ site }} through a suction pipe of length {{ l_s }}
  and diameter {{ d_s }}, with no air vessel. It has a bore of {{ D }} and a stroke of {{ L }}, and
  runs at {{ N }}. The piston moves in simple harmonic motion.
quantities:
  h_as: acceleration head at the start of the suction stroke
given:
  D: 100 to 220 mm step 10
  L: 150 to 350 mm step 10
  N: 24, 30, 36, 40, 45, 50 rpm
  d_s: 80, 100, 125, 150 mm
  l_s: 6 to 20 m step 1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
require: [1.2 <= L/D <= 2, 0.4*D < d_s < D, 1 < h_as < 6.5]
ask:
  h_as: {unit: m, marks: 3}
example:
  given: {D: 150 mm, L: 200 mm, N: 45 rpm, d_s: 150 mm, l_s: 20 m}
  answers: {h_as: 4.52734 m}
