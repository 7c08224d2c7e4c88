title: Highest speed without separation on delivery
difficulty: 2
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}, and moves in
  simple harmonic motion. Its delivery pipe has a length of {{ l_d }}, a diameter of {{ d_d }} and no
  air vessel. The pipe runs level at first, and then rises {{ h_d }} to an open tank. The atmospheric
  head is {{ H_atm }} of water, and the water separates if the absolute head in the cylinder falls
  below {{ H_sep }}. Consider the delivery stroke only, with the suction valve shut throughout.
quantities:
  h_ad: greatest acceleration head that the delivery pipe can have without separation
  N: highest crank speed without separation on delivery
given:
  D: 120 to 220 mm step 10
  L: 180 to 400 mm step 20
  l_d: 30 to 70 m step 2
  d_d: 65, 80, 100, 125 mm
  h_d: 8 to 24 m step 1
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - delivery-separation-limit
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - angular-speed
require: [1.2 <= L/D <= 2, d_d < D, "20 [rpm] <= N <= 90 [rpm]"]
ask: {h_ad: {unit: m, marks: 2}, N: {unit: rpm, marks: 3}}
figures:
  - {kind: indicator-diagram, in: solution, show: [h_d, h_ad, H_atm, H_sep, L]}
example:
  given: {D: 150 mm, L: 250 mm, l_d: 40 m, d_d: 80 mm, h_d: 18 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {h_ad: 25.8000 m, N: 36.2351 rpm}
