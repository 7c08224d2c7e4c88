title: Impeller diameter for an Euler head
difficulty: 2
statement: >
  {{ company }} needs an impeller that develops an Euler head of {{ H_e }} at {{ N }}. Water will
  enter it with no whirl, and leave with a flow velocity of {{ Vf }} along blades that curve
  backwards at {{ beta2 }} to the tangent.
given:
  N: 720, 870, 960, 1150, 1450 rpm
  H_e: 18 to 50 m step 1
  Vf: 2 to 4 m/s step 0.1
  beta2: 20 to 38 deg step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
require: [Vf < 0.3*u2, D2 < 0.65]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2]}
ask:
  D2: {unit: m, marks: 4}
example:
  given: {N: 900 rpm, H_e: 27 m, Vf: 3 m/s, beta2: 45 deg}
  answers: {D2: 0.378657 m}
