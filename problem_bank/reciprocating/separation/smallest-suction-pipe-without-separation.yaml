title: Smallest suction pipe without separation
difficulty: 2
statement: >
  {{ company }} is installing a single-acting pump {{ h_s }} above a sump, with no air vessel. The
  pump has a bore of {{ D }} and a stroke of {{ L }}, and will run at {{ N }} in simple harmonic
  motion. Its suction pipe will have a length of {{ l_s }}. The atmospheric head is {{ H_atm }} of
  water, and the water separates below an absolute head of {{ H_sep }}.
quantities:
  d_s: smallest suction pipe diameter that avoids separation
given:
  D: 120 to 260 mm step 10
  L: 180 to 400 mm step 20
  N: 30, 36, 40, 45, 50, 60 rpm
  h_s: 2 to 5 m step 0.5
  l_s: 4 to 10 m step 0.5
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - suction-separation-limit
  - piston-area
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - pipe-area: {a: a_s, d: d_s}
require: [1.2 <= L/D <= 2, l_s >= h_s + 1, 0.4*D < d_s < 0.9*D]
ask:
  d_s: {unit: mm, marks: 5}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s]}
example:
  given: {D: 200 mm, L: 300 mm, N: 60 rpm, h_s: 3.5 m, l_s: 5.5 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {d_s: 175.739 mm}
