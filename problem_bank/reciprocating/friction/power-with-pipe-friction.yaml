title: Power with pipe friction
difficulty: 3
statement: >
  A single-acting pump fills a storage tank on a farm near {{ site }}. It has a bore of {{ D }} and
  a stroke of {{ L }}, and runs at {{ N }} in simple harmonic motion, with no slip and no air
  vessels. The static suction lift is {{ h_s }}, through a pipe of length {{ l_s }} and diameter
  {{ d_s }}. The static delivery head is {{ h_d }}, through a pipe of length {{ l_d }} and diameter
  {{ d_d }}. Both pipes are rusty, with a Darcy friction factor of {{ f }}. Ignore velocity heads.
quantities: {P: power given to the water against the total head}
given:
  D: 150 to 200 mm step 10
  L: 300 to 440 mm step 20
  N: 16, 18, 20, 21, 24 rpm
  d_s: 80, 90 mm
  d_d: 65, 80 mm
  l_s: 4.5 to 8 m step 0.5
  l_d: 18 to 32 m step 1
  f: 0.034 to 0.048 step 0.002
  h_s: 2 to 3.5 m step 0.5
  h_d: 8 to 16 m step 1
laws:
  - piston-area
  - swept-discharge
  - pipe-area: {a: a_s, d: d_s}
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - peak-pipe-velocity: {a: a_s, v: v_s}
  - peak-pipe-velocity: {a: a_d, v: v_d}
  - pump-pipe-friction: {h_f: h_fs, l: l_s, v: v_s, d: d_s}
  - pump-pipe-friction: {h_f: h_fd, l: l_d, v: v_d, d: d_d}
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - mean-total-head
  - theoretical-power: {P_th: P}
require: [L/D <= 2.5, h_s + h_as < 7.7, h_as + h_ad < h_s + h_d, v_d < 4]
ask:
  Q_th: {unit: L/s, marks: 2}
  v_d: m/s
  H: {unit: m, marks: 3, prompt: "Find the total head, with the friction averaged over the length of the stroke."}
  P: W
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s, h_d, l_d, d_d]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_d, h_as, h_ad, h_fs, h_fd, L]}
example:
  given: {D: 20 cm, L: 30 cm, N: 32 rpm, d_s: 15 cm, d_d: 12 cm, l_s: 10 m, l_d: 28 m, f: 0.02, h_s: 4 m, h_d: 16 m}
  answers: {Q_th: 5.02655 L/s, v_d: 1.39626 m/s, H: 20.3453 m, P: 1003.24 W}
