title: Impeller diameter and width for a duty
difficulty: 2
statement: >
  A centrifugal pump for the drainage scheme at {{ site }} is to deliver {{ Q }} against a
  manometric head of {{ H }} when it runs at {{ N }}. Its blades curve backwards, at {{ beta2 }} to
  the tangent at outlet. The water enters with no whirl, and leaves with a flow velocity of
  {{ Vf }}. Take the manometric efficiency as {{ eta_m }}, and ignore the thickness of the blades.
given:
  N: 720, 900, 960, 1150, 1450 rpm
  Q: 0.08 to 0.4 m^3/s step 0.01
  H: 15 to 45 m step 1
  Vf: 2 to 4 m/s step 0.1
  eta_m: 76 to 88 % step 1
  beta2: 20 to 35 deg step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-work
  - manometric-efficiency
  - outlet-discharge
require: [Vf < 0.5*u2, 0.04*D2 < b2 < 0.2*D2]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2]}
ask:
  D2: {unit: cm, marks: 4}
  b2: {unit: cm, marks: 2}
example:
  given: {N: 900 rpm, Q: 0.3 m^3/s, H: 25 m, Vf: 3 m/s, eta_m: 82 %, beta2: 25 deg}
  answers: {D2: 44.1548 cm, b2: 7.20895 cm}
