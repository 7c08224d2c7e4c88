title: A wider pipe or an air vessel
difficulty: 3
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} in simple
  harmonic motion, without slip. It needs a delivery pipe of length {{ l_d }}. {{ person }} compares a
  narrow pipe, of diameter {{ d_d1 }}, with a wide one, of diameter {{ d_d2 }}, each with and without
  a large air vessel right at the cylinder. The Darcy friction factor is {{ f }} throughout. A mean
  friction head is averaged over the length of the stroke.
quantities:
  d_d1: diameter of the narrow pipe
  d_d2: diameter of the wide pipe
  a_d1: area of the narrow pipe
  a_d2: area of the wide pipe
  v_d1: peak velocity in the narrow pipe
  v_d2: peak velocity in the wide pipe
  v_d1_mean: {meaning: steady velocity in the narrow pipe, symbol: '\bar{v}_{d1}'}
  v_d2_mean: {meaning: steady velocity in the wide pipe, symbol: '\bar{v}_{d2}'}
  h_f1: {meaning: mean friction head in the narrow pipe without the vessel, symbol: '\bar{h}_{f1}'}
  h_f2: {meaning: mean friction head in the wide pipe without the vessel, symbol: '\bar{h}_{f2}'}
  h_f1_v: {meaning: friction head in the narrow pipe with the vessel, symbol: "h'_{f1}"}
  h_f2_v: {meaning: friction head in the wide pipe with the vessel, symbol: "h'_{f2}"}
given:
  D: 140 to 200 mm step 10
  L: 200 to 320 mm step 20
  N: 30, 36, 42, 45, 48, 54 rpm
  l_d: 15 to 40 m step 1
  d_d1: 65, 80, 90 mm
  d_d2: 100, 110, 125 mm
  f: 0.018 to 0.032 step 0.002
laws:
  - piston-area
  - crank-radius
  - angular-speed
  - swept-discharge
  - pipe-area: {a: a_d1, d: d_d1}
  - pipe-area: {a: a_d2, d: d_d2}
  - peak-pipe-velocity: {a: a_d1, v: v_d1}
  - peak-pipe-velocity: {a: a_d2, v: v_d2}
  - mean-pipe-friction: {h_f_mean: h_f1, l: l_d, v: v_d1, d: d_d1}
  - mean-pipe-friction: {h_f_mean: h_f2, l: l_d, v: v_d2, d: d_d2}
  - steady-pipe-velocity: {a: a_d1, v_mean: v_d1_mean}
  - steady-pipe-velocity: {a: a_d2, v_mean: v_d2_mean}
  - steady-friction-head: {h_f_v: h_f1_v, l: l_d, v_mean: v_d1_mean, d: d_d1}
  - steady-friction-head: {h_f_v: h_f2_v, l: l_d, v_mean: v_d2_mean, d: d_d2}
require: [1.2 <= L/D <= 2, v_d1 < 3.5]
ask: {h_f1: {unit: m, marks: 3}, h_f2: m, h_f1_v: {unit: m, marks: 2}, h_f2_v: m}
example:
  given: {D: 16 cm, L: 24 cm, N: 45 rpm, l_d: 20 m, d_d1: 8 cm, d_d2: 12 cm, f: 0.02}
  answers: {h_f1: 0.869250 m, h_f2: 0.114469 m, h_f1_v: 0.132110 m, h_f2_v: 0.0173972 m}
