title: Inlet blade angle and outlet velocity
difficulty: 2
statement: >
  {{ company }} is designing an impeller with an outer diameter of {{ D2 }} and an inlet diameter of
  {{ D1 }}, to run at {{ N }}. The blades curve backwards, at {{ beta2 }} to the tangent at outlet.
  Water is to enter with no whirl and without shock, and to cross the impeller with a constant flow
  velocity of {{ Vf }}. Measure every angle from the tangent, and give it as an acute angle.
given:
  N: 720, 870, 960, 1150, 1450 rpm
  D2: 300 to 550 mm step 10
  D1: 140 to 260 mm step 10
  beta2: 22 to 38 deg step 1
  Vf: 2.2 to 4.5 m/s step 0.1
laws:
  - use: blade-speed
    with: {u: u1, D: D1}
    mistakes:
      - {name: outer diameter used for the inlet blade speed, equation: u1 = pi*D2*N, feedback: The inlet triangle needs the blade speed at the inlet diameter.}
  - inlet-triangle
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - outlet-velocity
  - outlet-flow-angle
  - euler-head
require: [0.38 <= D1/D2 <= 0.55, Vu2 > 0.5*u2, 15 < u2 < 35, "beta1 > 12 [deg]"]
figures:
  - {kind: velocity-triangles, in: both, show: [u1, u2, Vf, Vu2, beta1, beta2, V2, alpha2]}
ask: {beta1: {marks: 2}, V2: {marks: 3}, alpha2: deg, H_e: m}
example:
  given: {N: 900 rpm, D2: 500 mm, D1: 200 mm, beta2: 35 deg, Vf: 3 m/s}
  answers: {beta1: 17.6568 deg, V2: 19.5095 m/s, alpha2: 8.84552 deg, H_e: 46.3013 m}
