title: Velocity head recovered in the casing
difficulty: 3
statement: |
  A volute pump at {{ site }} runs at {{ N }} with a manometric efficiency of {{ eta_m }}. Its
  impeller has an outer diameter of {{ D2 }}, and blades that curve backwards at {{ beta2 }} to the
  tangent at outlet. There is no loss in the impeller itself.

  The water enters with no whirl. Its flow velocity is constant at {{ Vf }}, and this is also its
  velocity at both flanges, which are at one level.
quantities:
  x_recovered: {meaning: fraction of the impeller's exit velocity head that the casing turns into pressure, unit: "", symbol: x, signed: yes}
given:
  D2: 0.25 to 0.42 m step 0.01
  N: 960, 1150, 1450 rpm
  beta2: 24 to 40 deg step 1
  Vf: 2.8 to 5 m/s step 0.1
  eta_m: 80 to 90 % step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - share-of-euler-head
  - outlet-velocity
  - static-rise-in-impeller: {dh_stag: H_e}
  - static-rise-in-casing
  - says: The rise in the casing is won from the velocity head with which the water leaves the impeller.
    equation: dh_casing = x_recovered*V2^2/(2*g)
    mistakes:
      - {name: share lost given instead of share recovered, equation: dh_casing = (1 - x_recovered)*V2^2/(2*g), feedback: That is the fraction that the casing fails to turn into pressure.}
      - {name: share taken of the Euler head, equation: dh_casing = x_recovered*H_e, feedback: "The fraction is of the exit velocity head, not of the whole Euler head."}
require: [Vu2 > 0.5*u2, 0.25 < x_recovered < 0.75]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask:
  x_recovered: {marks: 7}
example:
  given: {D2: 0.4 m, N: 1450 rpm, beta2: 25 deg, Vf: 3 m/s, eta_m: 84 %}
  answers: {x_recovered: 0.584800}
