title: Peak friction heads in both pipes
difficulty: 2
statement: >
  A single-acting pump at a tannery in {{ site }} has a bore of {{ D }} and a stroke of {{ L }}. It
  runs at {{ N }} in simple harmonic motion, with no air vessels. The suction pipe has a length of
  {{ l_s }} and a diameter of {{ d_s }}, and the delivery pipe a length of {{ l_d }} and a diameter of
  {{ d_d }}. Both have a friction coefficient of {{ f }}, for use in $h_f = 4 f l v^2/(2 g d)$.
given:
  D: 140 to 240 mm step 10
  L: 200 to 400 mm step 20
  N: 24, 27, 30, 33, 36, 42 rpm
  d_s: 100, 110, 125, 150 mm
  d_d: 80, 90, 100, 125 mm
  l_s: 5 to 12 m step 0.5
  l_d: 15 to 40 m step 1
  f: 0.005 to 0.01 step 0.001
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - peak-pipe-velocity: {a: a_s, v: v_s}
  - peak-pipe-velocity: {a: a_d, v: v_d}
  - pump-pipe-friction-4f: {h_f: h_fs, l: l_s, v: v_s, d: d_s}
  - pump-pipe-friction-4f: {h_f: h_fd, l: l_d, v: v_d, d: d_d}
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
require: [1.2 <= L/D <= 2, d_d <= d_s < D, 0.8 < v_d < 3.5, h_as < 6]
ask: {h_fs: {unit: m, marks: 3}, h_fd: {unit: m, marks: 2}}
example:
  given: {D: 200 mm, L: 320 mm, N: 30 rpm, d_s: 110 mm, d_d: 100 mm, l_s: 10 m, l_d: 22 m, f: 0.01}
  answers: {h_fs: 0.511749 m, h_fd: 1.81319 m}
