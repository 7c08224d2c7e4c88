title: Acceleration heads at several speeds
difficulty: 2
statement: >
  {{ company }} sells a single-acting pump with a bore of {{ D }}, a stroke of {{ L }} and a choice
  of pulleys. One buyer will run it at {{ N }}, in simple harmonic motion and without air vessels.
  The suction pipe has a length of {{ l_s }} and a diameter of {{ d_s }}, and the delivery pipe a
  length of {{ l_d }} and a diameter of {{ d_d }}. The atmospheric head is {{ H_atm }} of water, and
  the water separates below an absolute head of {{ H_sep }}.
quantities:
  h_s_max: {meaning: greatest static suction lift without separation at the buyer's speed, signed: yes}
given:
  D: 100 to 150 mm step 5
  L: 130 to 240 mm step 10
  N: 33, 36, 42, 45, 48, 54 rpm
  d_s: 80, 90, 100 mm
  d_d: 65, 80, 90 mm
  l_s: 6 to 10 m step 0.5
  l_d: 14 to 30 m step 1
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - {use: suction-separation-limit, with: {h_s: h_s_max}, without: [static lift ignored]}
require: [1.2 <= L/D <= 2, d_d <= d_s < D, 1 <= h_s_max <= l_s - 1, h_ad < 0.8*l_d]
ask:
  h_as: {unit: m, marks: 2}
  h_ad: m
  h_s_max: m
  suction_heads: {of: h_as, unit: m, over: {N: 30 to 60 rpm step 10}}
  delivery_heads: {of: h_ad, unit: m, over: {N: 30 to 60 rpm step 10}}
example:
  given: {D: 120 mm, L: 200 mm, N: 60 rpm, d_s: 90 mm, d_d: 90 mm, l_s: 9 m, l_d: 18 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {h_as: 6.43889 m, h_ad: 12.8778 m, h_s_max: 1.36111 m, suction_heads: [1.60972, 2.86173, 4.47145, 6.43889], delivery_heads: [3.21944, 5.72345, 8.94290, 12.8778]}
