title: Lift gained by fitting a diffuser
difficulty: 2
statement: |
  A pump at {{ site }} has an impeller of outer diameter {{ D2 }}, which runs at {{ N }}. The blades
  curve backwards, at {{ beta2 }} to the tangent at outlet. Water enters with no whirl, and leaves
  with a flow velocity of {{ Vf }}. At present all of its velocity head at the impeller outlet is lost.

  A diffuser is proposed, which would slow the water to {{ k_d }} of the absolute velocity with
  which it leaves the impeller. The velocity head left after the diffuser would still be lost.
  Ignore all other losses.
quantities:
  H_lift: static lift without the diffuser
  H_gain: {meaning: extra static lift that the diffuser gives, unit: m, symbol: \Delta H}
given:
  N: 960, 1150, 1450 rpm
  D2: 0.28 to 0.45 m step 0.01
  beta2: 22 to 38 deg step 1
  Vf: 3.5 to 6 m/s step 0.1
  k_d: 30, 32, 35, 38, 40, 42, 45, 55, 58, 60 %
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - use: outlet-velocity
    mistakes:
      - {name: whirl taken as the whole outlet velocity, equation: V2 = Vu2, feedback: The absolute velocity includes the flow velocity as well as the whirl.}
  - lift-after-exit-loss
  - diffuser-velocity
  - says: The velocity head that the diffuser removes becomes pressure, and so lift.
    equation: H_gain = (V2^2 - V_d^2)/(2*g)
    also: [H_gain = (H_e - V_d^2/(2*g)) - H_lift]
require: [Vu2 > 0.4*u2]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask: {H_lift: {unit: m, marks: 4}, H_gain: {unit: m, marks: 2}}
example:
  given: {N: 1450 rpm, D2: 0.4 m, beta2: 30 deg, Vf: 10 m/s, k_d: 40 %}
  answers: {H_lift: 26.6187 m, H_gain: 11.5706 m}
