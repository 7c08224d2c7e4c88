title: Shaft power and least starting speed
difficulty: 3
statement: |
  A land-drainage pump at {{ site }} delivers {{ Q }} against a manometric head of {{ H }} when it
  runs at {{ N }}. Its impeller has an outer diameter of {{ D2 }}, an inlet diameter of {{ D1 }} and
  an outlet width of {{ b2 }}. Its thin blades curve backwards, at {{ beta2 }} to the tangent at outlet.
  The water enters with no whirl, none leaks back, and the mechanical efficiency is {{ eta_mech }}.

  On starting, delivery begins when the centrifugal head of the water that turns with the impeller
  reaches this same manometric head.
quantities:
  eta_mech: {meaning: mechanical efficiency, unit: "%", max: 100 %}
  P: {meaning: shaft power, unit: W}
  N_start: least speed at which delivery begins
  u1_start: {meaning: blade speed at inlet when delivery begins, symbol: 'u_{1s}'}
  u2_start: {meaning: blade speed at outlet when delivery begins, symbol: 'u_{2s}'}
given:
  N: 720, 870, 960 rpm
  Q: 0.2 to 0.32 m^3/s step 0.01
  H: {unit: m, from: {eta_m: 70 to 82 % step 1}}
  D2: 0.46 to 0.6 m step 0.02
  D1: 0.21 to 0.28 m step 0.01
  b2: 3 to 4.5 cm step 0.5
  beta2: 16 to 24 deg step 1
  eta_mech: 93 to 98 % step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-discharge
  - outlet-whirl
  - euler-head
  - share-of-euler-head
  - impeller-power
  - says: The bearings and the gland take some of the shaft power before it reaches the impeller.
    equation: eta_mech = P_imp/P
  - blade-speed: {u: u2_start, D: D2, N: N_start}
  - blade-speed: {u: u1_start, D: D1, N: N_start}
  - centrifugal-head: {u1: u1_start, u2: u2_start}
require: [0.4 <= D1/D2 <= 0.52, Vu2 > 0.35*u2, 0.5 < eta_m < 0.9, N_start < 0.97*N, "Q < 7 [m/s]*pi*D1^2/4"]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2]}
ask: {eta_m: {marks: 4}, P: {unit: kW, marks: 2}, N_start: {unit: rpm, marks: 3}}
example:
  given: {N: 900 rpm, Q: 1 m^3/s, H: 12 m, D2: 0.5 m, D1: 0.3 m, b2: 10 cm, beta2: 20 deg, eta_mech: 98 %}
  answers: {eta_m: 82.2966 %, P: 145.963 kW, N_start: 732.625 rpm}
