title: Friction power saved by two air vessels
difficulty: 3
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} in simple
  harmonic motion, without slip. The suction pipe has a length of {{ l_s }} and a diameter of
  {{ d_s }}, and the delivery pipe a length of {{ l_d }} and a diameter of {{ d_d }}. The Darcy
  friction factor is {{ f }} in both. {{ company }} offers to fit two large air vessels right at the
  cylinder, which would make the flow steady along the whole of both pipes.
quantities:
  P_f: {meaning: mean power lost to pipe friction without the vessels, unit: W}
  P_f_v: {meaning: power lost to pipe friction with the vessels, unit: W, symbol: "P'_{f}"}
  saving: percentage of the friction power that the vessels save
given:
  D: 150 to 240 mm step 10
  L: 220 to 400 mm step 20
  N: 24, 27, 30, 33, 36, 42 rpm
  d_s: 100, 125, 150 mm
  d_d: 100, 125 mm
  l_s: 6 to 12 m step 0.5
  l_d: 16 to 32 m step 1
  f: 0.018 to 0.036 step 0.002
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
  - mean-friction-head: {h_f: h_fs + h_fd}
  - pump-friction-power: {h_f: h_f_mean}
  - steady-pipe-velocity: {a: a_s, v_mean: v_s_mean}
  - steady-pipe-velocity: {a: a_d, v_mean: v_d_mean}
  - steady-friction-head: {h_f_v: h_fs_v, l: l_s, v_mean: v_s_mean, d: d_s}
  - steady-friction-head: {h_f_v: h_fd_v, l: l_d, v_mean: v_d_mean, d: d_d}
  - pump-friction-power: {P_f: P_f_v, h_f: h_fs_v + h_fd_v}
  - share-saved: {before: P_f, after: P_f_v}
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
require: [1.2 <= L/D <= 2, d_d <= d_s < D, 1 < v_d < 3.5, h_as < 6]
ask: {P_f: {unit: W, marks: 4}, P_f_v: {unit: W, marks: 3}, saving: {unit: "%", varies: no}}
figures:
  - {kind: reciprocating-pump, in: question, vessels: both, show: [D, L, l_s, d_s, l_d, d_d]}
example:
  given: {D: 20 cm, L: 30 cm, N: 32 rpm, d_s: 12 cm, d_d: 12 cm, l_s: 8 m, l_d: 24 m, f: 0.02}
  answers: {P_f: 17.4214 W, P_f_v: 2.64773 W, saving: 84.8018 %}
