title: Acceleration head before and after fitting an air vessel
difficulty: 1
statement: >
  A single-acting pump at a laundry in {{ site }} has a bore of {{ D }} and a stroke of {{ L }}, and
  runs at {{ N }} in simple harmonic motion. Its delivery pipe, of length {{ l_d }} and diameter
  {{ d_d }}, shakes at every stroke. A large air vessel is therefore fitted to the pipe, {{ l_v }}
  from the cylinder.
quantities:
  h_ad: peak acceleration head in the delivery pipe without the vessel
given:
  D: 100 to 180 mm step 5
  L: 150 to 320 mm step 10
  N: 30, 35, 40, 45, 50, 60 rpm
  d_d: 65, 80, 90, 100 mm
  l_d: 15 to 45 m step 1
  l_v: 1 to 3 m step 0.25
laws:
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - vessel-acceleration-head: {h_a_v: h_ad_v, l: l_d, a: a_d}
require: [1.2 <= L/D <= 2, d_d < D, 4 < h_ad < 30]
ask: {h_ad: {unit: m, marks: 3}, h_ad_v: m}
figures:
  - {kind: reciprocating-pump, in: question, vessels: delivery, l_vd: l_v, show: [D, L, l_d, d_d]}
example:
  given: {D: 115 mm, L: 210 mm, N: 35 rpm, d_d: 90 mm, l_d: 25 m, l_v: 2 m}
  answers: {h_ad: 5.86900 m, h_ad_v: 0.469520 m}
