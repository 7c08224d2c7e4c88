title: Heads for an indicator diagram
difficulty: 2
statement: >
  {{ person }} wants to predict the indicator diagram of a single-acting pump with no air vessels.
  It has a bore of {{ D }} and a stroke of {{ L }}, and runs at {{ N }} in simple harmonic motion.
  The static suction lift is {{ h_s }}, through a pipe of length {{ l_s }} and diameter {{ d_s }}.
  The static delivery head is {{ h_d }}, through a pipe of length {{ l_d }} and diameter {{ d_d }}.
  The Darcy friction factor of both pipes is {{ f }}.
quantities:
  H_low: {meaning: gauge head in the cylinder as suction starts, unit: m, signed: yes}
  H_high: {meaning: gauge head in the cylinder as delivery starts, unit: m}
given:
  D: 150 to 220 mm step 10
  L: 240 to 400 mm step 20
  N: 21, 24, 27, 30, 33, 36 rpm
  d_s: 100, 125, 150 mm
  d_d: 80, 100, 125 mm
  l_s: 6 to 11 m step 0.5
  l_d: 22 to 36 m step 1
  f: 0.02 to 0.04 step 0.002
  h_s: 2.5 to 4.5 m step 0.5
  h_d: 12 to 20 m step 1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - peak-pipe-velocity: {a: a_s, v: v_s}
  - peak-pipe-velocity: {a: a_d, v: v_d}
  - pump-pipe-friction: {h_f: h_fs, l: l_s, v: v_s, d: d_s}
  - pump-pipe-friction: {h_f: h_fd, l: l_d, v: v_d, d: d_d}
  - says: As suction starts, the lift and the acceleration both take the head below atmospheric, and there is no friction.
    equation: H_low = -(h_s + h_as)
  - says: As delivery starts, the acceleration adds to the static head, and there is no friction.
    equation: H_high = h_d + h_ad
require: [1.2 <= L/D <= 2.2, d_d <= d_s < D, h_s + h_as < 7.6, h_ad < h_d, h_as + h_ad < h_s + h_d]
ask:
  h_as: {unit: m, marks: 2}
  h_ad: m
  h_fs: {unit: m, marks: 2}
  h_fd: m
  H_low: {prompt: "Sketch the diagram, and give the gauge head at its lowest corner, as a negative number."}
  H_high: {prompt: Give the gauge head at the diagram's highest corner.}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s, h_d, l_d, d_d]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_d, h_as, h_ad, h_fs, h_fd, L]}
example:
  given: {D: 20 cm, L: 30 cm, N: 32 rpm, d_s: 15 cm, d_d: 12 cm, l_s: 10 m, l_d: 28 m, f: 0.02, h_s: 4 m, h_d: 16 m}
  answers: {h_as: 3.05251 m, h_ad: 13.3547 m, h_fs: 0.0542668 m, h_fd: 0.463706 m, H_low: -7.05251 m, H_high: 29.3547 m}
