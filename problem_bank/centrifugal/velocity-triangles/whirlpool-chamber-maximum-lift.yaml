title: Greatest lift with a whirlpool chamber
difficulty: 2
statement: >
  The impeller of a pump at {{ site }} has an outer diameter of {{ D2 }} and runs at {{ N }}. Water
  enters it with no whirl. It leaves along the blades, which curve backwards at {{ beta2 }} to the
  tangent, with a flow velocity of {{ Vf }}. A whirlpool chamber round the impeller then reduces the
  water's absolute velocity **by** {{ reduction }}, without loss. The kinetic energy that is left
  after the chamber is wasted, and there are no other losses.
quantities:
  reduction: {meaning: share of the velocity that the chamber removes, unit: "%", symbol: k, max: 100 %}
  V_exit: velocity leaving the chamber
  H_e: work done per unit weight of water (the Euler head)
  H_max: greatest theoretical lift
given:
  D2: 0.35 to 0.6 m step 0.01
  N: 720, 960, 1150, 1450 rpm
  beta2: 22 to 38 deg step 1
  Vf: 2.5 to 5 m/s step 0.1
  reduction: 30, 35, 38, 40, 42, 58, 60, 62, 65 %
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - outlet-velocity
  - says: The water keeps the share of its velocity that the chamber does not remove.
    equation: V_exit = (1 - reduction)*V2
    mistakes:
      - {name: velocity removed taken as velocity remaining, equation: V_exit = reduction*V2, feedback: "The stated share is removed, and it is the rest that is wasted."}
      - {name: share applied to the velocity head, equation: V_exit = sqrt(1 - reduction)*V2, feedback: "The share applies to the velocity, so what remains is squared in the velocity head."}
  - lift-after-exit-loss: {H_lift: H_max, V2: V_exit}
require: [Vu2 > 0.5*u2, 0.06 < Vf/u2 < 0.28, u2 < 35]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask: {H_e: {unit: m, marks: 3}, H_max: {unit: m, marks: 3}}
example:
  given: {D2: 0.5 m, N: 1200 rpm, beta2: 30 deg, Vf: 5 m/s, reduction: 50 %}
  answers: {H_e: 72.8737 m, H_max: 65.9570 m}
