title: Head of an impeller with slip
difficulty: 2
statement: |
  A pump at {{ site }} has an impeller of outer diameter {{ D2 }}, which runs at {{ N }}. The blades
  curve backwards, at {{ beta2 }} to the tangent at outlet. Water enters with no whirl, and leaves
  with a flow velocity of {{ Vf }}.

  The slip factor is {{ sigma_s }}: this is the actual outlet whirl over the whirl that the water
  would have if it followed the blades exactly. The manometric head is {{ eta_m }} of the head that
  the impeller actually gives to the water.
quantities:
  Vu2: ideal whirl velocity at outlet
  H_e: head that the impeller actually gives to the water
  beta2_slip: {meaning: angle of the actual relative velocity at outlet, symbol: '\beta_{2,s}'}
given:
  D2: 0.26 to 0.42 m step 0.01
  N: 960, 1150, 1450, 1750 rpm
  beta2: 22 to 35 deg step 1
  Vf: 2.2 to 4 m/s step 0.1
  sigma_s: 0.72 to 0.86 step 0.01
  eta_m: 82 to 92 % step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - use: outlet-whirl
    says: If the water followed the blades exactly, the outlet triangle would fix its whirl.
  - slip-factor
  - use: euler-head
    with: {Vu2: Vu2_slip}
    mistakes:
      - {name: slip ignored, equation: H_e = u2*Vu2/g, feedback: The work depends on the whirl that the water actually has.}
  - share-of-euler-head
  - {use: outlet-blade-angle, with: {beta2: beta2_slip, Vu2: Vu2_slip}, without: [whirl added to the blade speed]}
require: [Vu2 > 0.55*u2]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2], caption: The ideal triangle}
  - {kind: velocity-triangles, in: solution, show: [u2, Vf], Vu2: Vu2_slip, beta2: beta2_slip,
     caption: "With slip, the water leaves at a flatter angle than the blade's"}
ask: {Vu2_slip: {unit: m/s, marks: 3}, H_e: m, H: m}
example:
  given: {D2: 0.36 m, N: 1450 rpm, beta2: 28 deg, Vf: 3 m/s, sigma_s: 0.82, eta_m: 88 %}
  answers: {Vu2_slip: 17.7855 m/s, H_e: 49.5527 m, H: 43.6063 m}
