title: Static and stagnation pressure rise across an impeller
difficulty: 3
statement: |
  An impeller on the test bed at {{ company }} runs at {{ N }}. It has an outer diameter of {{ D2 }},
  an inlet diameter of {{ D1 }} and an inlet width of {{ b1 }}. Its blades lean backwards, and their
  angles, measured **from the radius**, are {{ beta1_r }} at inlet and {{ beta2_r }} at outlet.

  Water enters along the blades with no whirl, and its flow velocity is constant. Losses within the
  impeller give it a hydraulic efficiency of {{ eta_h }}. Ignore the thickness of the blades.
quantities:
  beta1_r: inlet blade angle from the radius
  beta2_r: outlet blade angle from the radius
  beta1: inlet blade angle from the tangent
  beta2: outlet blade angle from the tangent
  eta_h: hydraulic efficiency of the impeller
  P_imp: power that the impeller takes
given:
  N: 960, 1150, 1450, 1750 rpm
  D2: 300 to 400 mm step 10
  D1: 140 to 210 mm step 10
  beta1_r: 58 to 66 deg step 1
  beta2_r: 50 to 62 deg step 1
  eta_h: 82 to 92 % step 1
  b1: 35 to 60 mm step 5
laws:
  - angle-from-radius: {beta: beta1, beta_r: beta1_r}
  - angle-from-radius: {beta: beta2, beta_r: beta2_r}
  - blade-speed: {u: u1, D: D1}
  - blade-speed: {u: u2, D: D2}
  - {use: inlet-triangle, without: [inlet angle measured from the radius]}
  - {use: outlet-whirl, without: [flow velocity multiplied by the tangent]}
  - outlet-velocity
  - euler-head
  - use: share-of-euler-head
    with: {eta_m: eta_h, H: dh_stag}
    says: The hydraulic efficiency is the share of the Euler head that the water keeps as stagnation pressure.
    without: [manometric efficiency inverted]
  - static-rise-in-impeller
  - inlet-discharge
  - impeller-power: {H: dh_stag}
require: [0.38 <= D1/D2 <= 0.55, Vu2 > 0.4*u2, dh_imp > 0]
figures:
  - {kind: velocity-triangles, in: solution, show: [u1, u2, Vf, Vu2, beta1, beta2, V2]}
ask: {dh_stag: {unit: m, marks: 4}, dh_imp: {unit: m, marks: 2}, P_imp: {unit: kW, marks: 2}}
example:
  given: {N: 1450 rpm, D2: 350 mm, D1: 150 mm, beta1_r: 60 deg, beta2_r: 65 deg, eta_h: 85 %, b1: 50 mm}
  answers: {dh_stag: 28.7168 m, dh_imp: 20.7881 m, P_imp: 51.3446 kW}
