title: Highest speed without separation
difficulty: 2
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} stands {{ h_s }} above the
  water in a well at {{ site }}. Its suction pipe has a length of {{ l_s }} and a diameter of
  {{ d_s }}, and there is no air vessel. The piston moves in simple harmonic motion. The atmospheric
  head is {{ H_atm }} of water, and the water separates from the piston if the absolute head in the
  cylinder falls below {{ H_sep }}.
quantities:
  N: highest crank speed without separation
given:
  D: 120 to 250 mm step 10
  L: 180 to 450 mm step 10
  h_s: 2 to 5.5 m step 0.5
  d_s: 65, 80, 100, 125, 150 mm
  l_s: 5 to 12 m step 0.5
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - suction-separation-limit
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - angular-speed
require:
  - 1.2 <= L/D <= 2
  - d_s < D
  - l_s >= h_s + 1
  - 20 [rpm] <= N <= 120 [rpm]
ask:
  N: {unit: rpm, marks: 5}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_as, H_atm, H_sep, L]}
example:
  given: {D: 200 mm, L: 300 mm, h_s: 4 m, d_s: 110 mm, l_s: 9 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {N: 27.599 rpm}
