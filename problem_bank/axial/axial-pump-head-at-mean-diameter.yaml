title: Head of an axial pump from its mean blade section
difficulty: 2
statement: |
  An axial pump at the {{ site }} outfall passes {{ Q }} at {{ N }}. Its rotor has a tip diameter of
  {{ D_tip }} and a hub diameter of {{ D_hub }}. Water enters with no whirl and without shock, and its
  axial velocity is uniform. The manometric efficiency is {{ eta_m }}.

  Take the blade section at the mean of the two diameters to stand for the whole rotor. The water
  leaves along this section, whose outlet angle is {{ beta2 }}. Measure every angle from the
  tangential direction.
quantities:
  Vf: axial velocity
  D_m: mean diameter
  u: blade speed at the mean diameter
  beta1: inlet blade angle at the mean diameter
  beta2: outlet blade angle at the mean diameter
given:
  Q: 1 to 2.4 m^3/s step 0.1
  N: 420, 480, 580 rpm
  D_tip: 0.7 to 1 m step 0.05
  D_hub: 0.3 to 0.5 m step 0.05
  eta_m: 80 to 90 % step 1
  beta2: 14 to 24 deg step 1
laws:
  - annulus-discharge
  - {says: The mean section lies halfway between hub and tip., equation: D_m = (D_tip + D_hub)/2}
  - use: blade-speed
    with: {D: D_m}
    mistakes:
      - {name: tip speed used for the mean section, equation: u = pi*D_tip*N, feedback: The mean section moves more slowly than the tips.}
  - inlet-triangle: {u1: u}
  - use: outlet-whirl
    with: {u2: u}
    without: [blade curved the wrong way]
  - euler-head: {u2: u}
  - share-of-euler-head
require: [0.35 < D_hub/D_tip < 0.6, 0.2 < Vu2/u < 0.4, 2.8 < Vf < 6, H < 10]
figures:
  - {kind: velocity-triangles, in: both, show: [u, Vf, beta1, beta2, Vu2]}
ask: {beta1: {marks: 3}, H: {unit: m, marks: 3}}
example:
  given: {Q: 1.5 m^3/s, N: 580 rpm, D_tip: 0.8 m, D_hub: 0.4 m, eta_m: 85 %, beta2: 16 deg}
  answers: {beta1: 12.3180 deg, H: 6.86030 m}
