title: Greatest lift of a diffuser pump
difficulty: 2
statement: >
  A diffuser pump fills a service reservoir at {{ site }}. Its impeller has an outer diameter of
  {{ D2 }} and runs at {{ N }}. The blades curve backwards, at {{ beta2 }} to the tangent at outlet.
  Water enters with no whirl, and leaves with a flow velocity of {{ Vf }}. The diffuser slows it to
  {{ k_d }} of the absolute velocity with which it leaves the impeller. The only loss is the velocity
  head that is left after the diffuser.
quantities: {H_lift: greatest static lift}
given:
  D2: 0.28 to 0.45 m step 0.01
  N: 960, 1150, 1450, 1750 rpm
  beta2: 22 to 38 deg step 1
  Vf: 2.4 to 4.5 m/s step 0.1
  k_d: 30, 35, 38, 40, 42, 58, 60, 62, 65 %
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - outlet-velocity
  - diffuser-velocity
  - use: lift-after-exit-loss
    with: {V2: V_d}
    mistakes:
      - name: recovery in the diffuser ignored
        equation: H_e = H_lift + V2^2/(2*g)
        feedback: The diffuser turns much of the impeller's exit velocity head into pressure. Only the rest is lost.
require: [Vu2 > 0.5*u2, u2 < 35]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask:
  H_lift: {unit: m, marks: 6}
example:
  given: {D2: 0.4 m, N: 1450 rpm, beta2: 30 deg, Vf: 3 m/s, k_d: 50 %}
  answers: {H_lift: 69.7377 m}
