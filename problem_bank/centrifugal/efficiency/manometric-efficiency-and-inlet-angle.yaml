title: Manometric efficiency and inlet blade angle
difficulty: 2
statement: >
  A booster pump at {{ site }} delivers {{ Q }} against a manometric head of {{ H }} at {{ N }}. Its
  impeller has an outer diameter of {{ D2 }}, an inlet diameter of {{ D1 }} and a flow area at the rim
  of {{ A_f }}. The blades curve backwards, at {{ beta2 }} to the tangent at outlet. Water enters
  radially and without shock, and its flow velocity is constant. The inlet blade angle is also
  an acute angle from the tangent.
given:
  D2: 0.4 to 0.64 m step 0.02
  D1: 0.18 to 0.3 m step 0.01
  N: 720, 870, 960, 1150 rpm
  Q: 0.14 to 0.32 m^3/s step 0.01
  H: {unit: m, from: {eta_m: 72 to 88 % step 1}}
  A_f: 0.05 to 0.09 m^2 step 0.002
  beta2: 20 to 34 deg step 1
laws:
  - rim-discharge
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - share-of-euler-head
  - use: blade-speed
    with: {u: u1, D: D1}
    mistakes:
      - {name: outer diameter used for the inlet blade speed, equation: u1 = pi*D2*N, feedback: The inlet triangle needs the blade speed at the inlet diameter.}
  - inlet-triangle
require: [0.4 <= D1/D2 <= 0.55, Vu2 > 0.5*u2, 0.5 < eta_m < 0.9, "11 [deg] < beta1 < 30 [deg]"]
figures:
  - {kind: velocity-triangles, in: solution, show: [u1, u2, Vf, Vu2, beta1, beta2]}
ask: {eta_m: {marks: 4}, beta1: {marks: 2}}
example:
  given: {D2: 0.6 m, D1: 0.3 m, N: 900 rpm, Q: 0.2 m^3/s, H: 55 m, A_f: 0.0666 m^2, beta2: 25 deg}
  answers: {eta_m: 87.3974 %, beta1: 11.9925 deg}
