title: Impeller diameter with and without a diffuser
difficulty: 3
statement: |
  A pump at {{ site }} must give a static lift of {{ H_lift }} at {{ N }}. Water enters the impeller
  with no whirl, and leaves with a flow velocity of {{ Vf }} along blades that curve backwards at
  {{ beta2 }} to the tangent. The only loss is the velocity head with which the water leaves the pump.

  Two designs are compared. One has no diffuser, so it loses the whole velocity head at the impeller
  outlet. The other has a diffuser, which slows the water to {{ k_d }} of its absolute velocity there.
quantities:
  D2_a: impeller diameter without the diffuser
  u2_a: outlet blade speed without the diffuser
  Vu2_a: outlet whirl without the diffuser
  V2_a: absolute outlet velocity without the diffuser
  He_a: Euler head without the diffuser
  D2_b: impeller diameter with the diffuser
  u2_b: outlet blade speed with the diffuser
  Vu2_b: outlet whirl with the diffuser
  V2_b: absolute outlet velocity with the diffuser
  He_b: Euler head with the diffuser
given:
  N: 720, 870, 960, 1150, 1450 rpm
  H_lift: 18 to 45 m step 1
  beta2: 20 to 35 deg step 1
  Vf: 2 to 3.6 m/s step 0.1
  k_d: 30, 35, 38, 40, 42, 58, 60, 62, 65 %
laws:
  - blade-speed: {u: u2_a, D: D2_a}
  - {use: outlet-whirl, with: {u2: u2_a, Vu2: Vu2_a}, without: [blade curved the wrong way]}
  - outlet-velocity: {V2: V2_a, Vu2: Vu2_a}
  - euler-head: {H_e: He_a, u2: u2_a, Vu2: Vu2_a}
  - lift-after-exit-loss: {H_e: He_a, V2: V2_a}
  - blade-speed: {u: u2_b, D: D2_b}
  - outlet-whirl: {u2: u2_b, Vu2: Vu2_b}
  - outlet-velocity: {V2: V2_b, Vu2: Vu2_b}
  - euler-head: {H_e: He_b, u2: u2_b, Vu2: Vu2_b}
  - diffuser-velocity: {V2: V2_b}
  - lift-after-exit-loss: {H_e: He_b, V2: V_d}
require: [Vf < 0.3*u2_b, D2_a < 0.7]
figures:
  - {kind: velocity-triangles, in: solution, show: [Vf, beta2], u2: u2_a, Vu2: Vu2_a, V2: V2_a, caption: Without the diffuser}
  - {kind: velocity-triangles, in: solution, show: [Vf, beta2], u2: u2_b, Vu2: Vu2_b, V2: V2_b, caption: With the diffuser}
ask: {D2_a: {unit: m, marks: 4}, D2_b: {unit: m, marks: 4}}
example:
  given: {N: 900 rpm, H_lift: 30 m, beta2: 25 deg, Vf: 2.5 m/s, k_d: 50 %}
  answers: {D2_a: 0.529919 m, D2_b: 0.443840 m}
