title: What an air vessel takes off the delivery heads
difficulty: 3
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} in simple
  harmonic motion, without slip. Its delivery pipe has a length of {{ l_d }}, a diameter of {{ d_d }}
  and a friction coefficient of {{ f }}, for use in $h_f = 4 f l v^2/(2 g d)$. To stop the pipe
  knocking, {{ person }} fits a large air vessel to it, {{ l_v }} from the cylinder. The flow still
  pulsates as far as the vessel, and is steady beyond it.
quantities:
  h_ad: peak acceleration head without the vessel
  dh_ad: {meaning: drop in the peak acceleration head, unit: m, symbol: '\Delta h_{ad}'}
  h_fd: friction head at mid-stroke without the vessel
  v_d_mean: steady velocity beyond the vessel
  h_fd_v: {meaning: friction head of the whole pipe at mid-stroke with the vessel, unit: m, symbol: "h'_{fd}"}
  saving: percentage drop in the friction head at mid-stroke
given:
  D: 100 to 180 mm step 10
  L: 150 to 300 mm step 10
  N: 36, 42, 45, 48, 54, 60 rpm
  d_d: 65, 80, 90, 100 mm
  l_d: 18 to 40 m step 1
  l_v: 1.5 to 4 m step 0.5
  f: 0.005 to 0.012 step 0.001
laws:
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - vessel-acceleration-head: {h_a_v: h_ad_v, l: l_d, a: a_d}
  - {says: The drop is the difference of the two peaks., equation: dh_ad = h_ad - h_ad_v}
  - peak-pipe-velocity: {a: a_d, v: v_d}
  - pump-pipe-friction-4f: {h_f: h_fd, l: l_d, v: v_d, d: d_d}
  - swept-discharge
  - steady-pipe-velocity: {a: a_d, v_mean: v_d_mean}
  - says: At mid-stroke the length before the vessel carries the peak velocity, and the rest the steady one.
    equation: h_fd_v = 4*f*(l_v*v_d^2 + (l_d - l_v)*v_d_mean^2)/(2*g*d_d)
    mistakes:
      - name: flow taken as steady before the vessel too
        equation: h_fd_v = 4*f*l_d*v_d_mean^2/(2*g*d_d)
        feedback: Between the cylinder and the vessel the water still follows the piston.
      - name: factor 4 left out
        equation: h_fd_v = f*(l_v*v_d^2 + (l_d - l_v)*v_d_mean^2)/(2*g*d_d)
        feedback: This coefficient is a quarter of Darcy's factor, so the formula needs its 4.
  - share-saved: {before: h_fd, after: h_fd_v}
require: [1.2 <= L/D <= 2, d_d < D, 0.8 < v_d < 3, h_ad < 35]
ask: {h_ad: {unit: m, marks: 2}, h_ad_v: m, dh_ad: m, h_fd: {unit: m, marks: 2}, v_d_mean: m/s, h_fd_v: {unit: m, marks: 2}, saving: "%"}
figures:
  - {kind: reciprocating-pump, in: question, vessels: delivery, l_vd: l_v, show: [D, L, l_d, d_d]}
example:
  given: {D: 120 mm, L: 180 mm, N: 60 rpm, d_d: 90 mm, l_d: 25 m, l_v: 3 m, f: 0.02}
  answers: {h_ad: 16.0972 m, h_ad_v: 1.93167 m, dh_ad: 14.1655 m, h_fd: 1.14469 m, v_d_mean: 0.320000 m/s, h_fd_v: 0.239427 m, saving: 79.0837 %}
