title: Power with pipe friction and slip
difficulty: 3
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }}, a stroke of {{ L }} and a slip of
  {{ slip }}. It runs at {{ N }} in simple harmonic motion, with no air vessels. It lifts water
  {{ h_s }} through a suction pipe of length {{ l_s }} and diameter {{ d_s }}, and a further {{ h_d }}
  through a delivery pipe of length {{ l_d }} and diameter {{ d_d }}. Both are old, with a Darcy
  friction factor of {{ f }}. Work out the friction from the piston's motion, with no allowance for
  slip, but base the power on the actual discharge. Ignore velocity heads.
quantities: {P: power given to the water against the total head}
given:
  D: 150 to 200 mm step 10
  L: 300 to 440 mm step 20
  N: 16, 18, 20, 21, 24 rpm
  h_s: 2 to 3.5 m step 0.5
  h_d: 8 to 16 m step 1
  d_s: 80, 90 mm
  d_d: 65, 80 mm
  l_s: 4.5 to 8 m step 0.5
  l_d: 18 to 32 m step 1
  f: 0.034 to 0.048 step 0.002
  slip: 4 to 10 % step 1
laws:
  - piston-area
  - swept-discharge
  - {use: slip, without: [slip referred to the actual discharge]}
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
  - water-power
require: [L/D <= 2.5, h_s + h_as < 7.7, h_as + h_ad < h_s + h_d, v_d < 4]
ask:
  Q_a: {unit: L/s, marks: 2}
  v_d: m/s
  H: {unit: m, marks: 3, prompt: "Find the total head, with the friction averaged over the length of the stroke."}
  P: W
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s, h_d, l_d, d_d]}
example:
  given: {D: 14 cm, L: 21 cm, N: 36 rpm, h_s: 4 m, h_d: 12 m, d_s: 10 cm, d_d: 10 cm, l_s: 9 m, l_d: 24 m, f: 0.015, slip: 8 %}
  answers: {Q_a: 1.78445 L/s, v_d: 0.775848 m/s, H: 16.1012 m, P: 281.860 W}
