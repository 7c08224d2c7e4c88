title: An air vessel on a long suction pipe
difficulty: 2
statement: >
  A single-acting pump stands {{ h_s }} above a lake at {{ site }}, on a suction pipe of length
  {{ l_s }} and diameter {{ d_s }}. It has a bore of {{ D }} and a stroke of {{ L }}, and runs at
  {{ N }} in simple harmonic motion. A large air vessel could be fitted to the pipe, {{ l_v }} from
  the cylinder. The atmospheric head is {{ H_atm }} of water, and the water separates below an
  absolute head of {{ H_sep }}. Ignore friction and velocity heads, and work out each head as if the
  water did not separate.
quantities:
  h_as: peak acceleration head without the vessel
  H_s_start: absolute head in the cylinder as suction starts without the vessel
  H_s_start_v: {meaning: absolute head in the cylinder as suction starts with the vessel, symbol: "H'_{s,\\mathrm{start}}"}
given:
  D: 100 to 150 mm step 10
  L: 150 to 260 mm step 10
  N: 36, 40, 42, 45, 48 rpm
  d_s: 80, 90, 100 mm
  l_s: 9 to 16 m step 0.5
  l_v: 1 to 2 m step 0.25
  h_s: 3 to 5 m step 0.5
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.5 to 3 m step 0.1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - head-as-suction-starts
  - vessel-acceleration-head: {h_a_v: h_as_v, l: l_s, a: a_s}
  - head-as-suction-starts: {H_s_start: H_s_start_v, h_as: h_as_v}
require: [1.2 <= L/D <= 2, d_s < D, 0.8 < H_s_start < 4.5, H_s_start_v > H_sep, abs(H_s_start - H_sep) > 0.25]
ask:
  H_s_start: {unit: m, marks: 3}
  separates: {test: H_s_start < H_sep, prompt: "Does the water separate without the vessel?"}
  H_s_start_v: {unit: m, marks: 2}
figures:
  - {kind: reciprocating-pump, in: question, vessels: suction, l_vs: l_v, show: [D, L, h_s, l_s, d_s]}
example:
  given: {D: 10 cm, L: 15 cm, N: 40 rpm, d_s: 9 cm, l_s: 12 m, l_v: 1.5 m, h_s: 3.5 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {H_s_start: 4.81269 m, separates: no, H_s_start_v: 6.55159 m}
