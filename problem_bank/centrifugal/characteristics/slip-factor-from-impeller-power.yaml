title: Slip factor from a power measurement
difficulty: 3
statement: |
  An impeller on test at {{ company }} passes {{ Q }} at {{ N }}. After the bearing, gland and disc
  friction losses are deducted, the power that it gives to the water is {{ P_imp }}. It has an outer
  diameter of {{ D2 }} and an outlet width of {{ b2 }}. Its thin blades curve backwards, at {{ beta2 }}
  to the tangent at outlet, and the water enters with no whirl.

  Define the slip factor as the actual outlet whirl over the whirl that the water would have if it
  followed the blades exactly.
quantities:
  Vu2: ideal whirl velocity at outlet
  H_e: head that the impeller actually gives to the water
  beta2_slip: {meaning: angle of the actual relative velocity at outlet, symbol: '\beta_{2,s}'}
given:
  Q: 60 to 120 L/s step 5
  N: 1150, 1450, 1750 rpm
  P_imp: {unit: kW, from: {sigma_s: 0.7 to 0.86 step 0.01}}
  D2: 0.28 to 0.4 m step 0.01
  b2: 20 to 32 mm step 2
  beta2: 22 to 35 deg step 1
laws:
  - impeller-power
  - blade-speed: {u: u2, D: D2}
  - euler-head: {Vu2: Vu2_slip}
  - outlet-discharge
  - use: outlet-whirl
    says: If the water followed the blades exactly, the outlet triangle would fix its whirl.
  - slip-factor
  - {use: outlet-blade-angle, with: {beta2: beta2_slip, Vu2: Vu2_slip}, without: [whirl added to the blade speed]}
require: [0.55*u2 < Vu2 < 0.85*u2]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2], caption: The ideal triangle}
  - {kind: velocity-triangles, in: solution, show: [u2, Vf], Vu2: Vu2_slip, beta2: beta2_slip,
     caption: "With slip, the water leaves at a flatter angle than the blade's"}
ask: {H_e: m, sigma_s: {marks: 5}}
example:
  given: {Q: 90 L/s, N: 1450 rpm, P_imp: 44 kW, D2: 0.36 m, b2: 25 mm, beta2: 28 deg}
  answers: {H_e: 49.8358 m, sigma_s: 0.837989}
