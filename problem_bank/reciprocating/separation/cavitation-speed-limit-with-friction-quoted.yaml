title: Speed limit when the suction friction is known
difficulty: 2
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}. It moves in
  simple harmonic motion, with no air vessel, and lifts water {{ h_s }} through a suction pipe of
  length {{ l_s }} and diameter {{ d_s }}. At its highest speed the friction head in that pipe
  reaches a peak of {{ h_fs }}. The atmospheric head is {{ H_atm }} of water, and the water separates
  if the absolute head in the cylinder falls below {{ H_sep }}.
quantities:
  N: highest crank speed without separation on suction
  h_fs: {meaning: peak friction head in the suction pipe, unit: m, symbol: "h_{fs}"}
given:
  D: 100 to 160 mm step 10
  L: 200 to 400 mm step 20
  h_s: 2.5 to 5 m step 0.5
  d_s: 50, 65, 75, 80 mm
  l_s: 4 to 9 m step 0.5
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
  h_fs: 0.4 to 1 m step 0.1
laws:
  - use: suction-separation-limit
    says: The cylinder's head is lowest as suction starts, when the water is at rest and friction takes nothing.
    mistakes:
      - name: friction deducted at the start of the stroke
        equation: H_sep = H_atm - h_s - h_as - h_fs
        feedback: Friction peaks at mid-stroke. As the stroke starts the water is at rest, so there is none.
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - angular-speed
require: [1.5 <= L/D <= 3, l_s >= h_s + 0.5, h_as >= 3*h_fs, "20 [rpm] <= N <= 100 [rpm]"]
ask:
  N: {unit: rpm, marks: 5}
figures:
  - {kind: indicator-diagram, in: solution, show: [h_s, h_as, h_fs, H_atm, H_sep, L]}
example:
  given: {D: 100 mm, L: 300 mm, h_s: 4 m, d_s: 75 mm, l_s: 4 m, H_atm: 10 m, H_sep: 2.5 m, h_fs: 1 m}
  answers: {N: 54.1783 rpm}
