title: Cylinder heads at the ends of each stroke
difficulty: 2
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}. It runs at
  {{ N }} in simple harmonic motion, with no air vessels. It stands {{ h_s }} above its sump, on a
  suction pipe of length {{ l_s }} and diameter {{ d_s }}. The delivery pipe, of length {{ l_d }}
  and diameter {{ d_d }}, rises {{ h_d }} to an open tank. The atmospheric head is {{ H_atm }} of water.
given:
  D: 120 to 220 mm step 10
  L: 180 to 360 mm step 20
  N: 24, 27, 30, 33, 36, 42 rpm
  h_s: 2 to 4.5 m step 0.5
  h_d: 12 to 25 m step 1
  l_s: 5 to 9 m step 0.5
  l_d: 18 to 40 m step 1
  d_s: 100, 125, 150 mm
  d_d: 80, 100, 125 mm
  H_atm: 9.8 to 10.3 m step 0.1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - head-as-suction-starts
  - head-as-suction-ends
  - head-as-delivery-starts
  - head-as-delivery-ends
  - vacuum-head
require: [1.2 <= L/D <= 2, d_d <= d_s < D, l_s >= h_s + 1, l_d >= h_d + 2, H_s_start > 2.8, H_d_end > H_s_end]
ask: {h_as: {unit: m, marks: 2}, h_ad: m, H_s_start: m, H_s_end: m, H_d_start: m, H_d_end: m, h_vac: m}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s, h_d, l_d, d_d]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_d, h_as, h_ad, H_atm, L]}
example:
  given: {D: 200 mm, L: 300 mm, N: 30 rpm, h_s: 4 m, h_d: 15 m, l_s: 8 m, l_d: 20 m, d_s: 120 mm, d_d: 120 mm, H_atm: 10.3 m}
  answers: {h_as: 3.35359 m, h_ad: 8.38397 m, H_s_start: 2.94641 m, H_s_end: 9.65359 m, H_d_start: 33.6840 m, H_d_end: 16.9160 m, h_vac: 7.35359 m}
