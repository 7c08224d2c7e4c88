title: Input power with an air vessel on delivery only
difficulty: 3
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}, and runs at
  {{ N }} in simple harmonic motion. It lifts water {{ h_s }} through a suction pipe of length
  {{ l_s }}, diameter {{ d_s }} and Darcy friction factor {{ f }}. That pipe has no air vessel. The
  static delivery head is {{ h_d }}, and a large vessel at the delivery valve holds the friction
  head on that side steady at {{ h_fd }}. The pump's efficiency, taken as the power given to the
  water (pipe friction included) divided by the input power, is {{ eta }}. Ignore slip and velocity
  heads.
quantities: {v_max: peak velocity in the suction pipe, h_fd: steady friction head in the delivery pipe, eta: pump efficiency, P: input power}
given:
  D: 110 to 160 mm step 5
  L: 350 to 550 mm step 25
  N: 18, 20, 21, 24, 27, 30 rpm
  l_s: 4 to 7 m step 0.2
  d_s: 65, 75, 80 mm
  h_s: 2 to 3.5 m step 0.25
  h_d: 6 to 14 m step 0.5
  h_fd: 0.15 to 0.6 m step 0.05
  f: 0.028 to 0.046 step 0.002
  eta: 75 to 90 % step 1
laws:
  - piston-area
  - swept-discharge
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - angular-speed
  - peak-pipe-velocity: {a: a_s, v: v_max}
  - pump-pipe-friction: {h_f: h_fs, l: l_s, v: v_max, d: d_s}
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - says: The suction friction averages two thirds of its peak, the delivery friction is steady, and acceleration does no net work.
    equation: H = h_s + h_d + (2/3)*h_fs + h_fd
    mistakes:
      - name: acceleration head counted as work
        equation: H = h_s + h_d + (2/3)*h_fs + h_fd + h_as
        feedback: The water starts and ends each stroke at rest, so accelerating it takes no net work.
  - theoretical-power
  - input-power: {P: P_th, P_in: P}
require: [L/D <= 4, h_s + h_as < 7.7, v_max < 3]
ask: {v_max: {unit: m/s, marks: 2}, P: {unit: W, marks: 4}}
figures:
  - {kind: reciprocating-pump, in: question, vessels: delivery, show: [D, L, h_s, l_s, d_s, h_d]}
example:
  given: {D: 125 mm, L: 500 mm, N: 45 rpm, l_s: 5.2 m, d_s: 100 mm, h_s: 3.25 m, h_d: 12 m, h_fd: 0.15 m, f: 0.02, eta: 90 %}
  answers: {v_max: 1.84078 m/s, P: 778.488 W}
