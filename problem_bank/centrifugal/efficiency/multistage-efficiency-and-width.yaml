title: Efficiency and impeller width of a multistage pump
difficulty: 2
statement: >
  A pump that drains a shaft at {{ site }} has {{ n_stages }} identical impellers in series, each
  with an outer diameter of {{ D2 }} and blades that are radial at outlet. At {{ N }} it delivers
  {{ Q }} against a total manometric head of {{ H }}. Water enters each impeller with no whirl, and
  leaves it with a flow velocity of {{ Vf }}. Ignore the thickness of the blades.
quantities: {H: manometric head of the whole pump, H_e: Euler head of one stage}
given:
  n_stages: 3 to 7 step 1
  N: 580, 720, 960, 1150 rpm
  Q: 0.08 to 0.26 m^3/s step 0.01
  H: {unit: m, figures: 2, from: {eta_m: 68 to 84 % step 1}}
  D2: 0.35 to 0.6 m step 0.01
  Vf: 2.5 to 5 m/s step 0.5
laws:
  - blade-speed: {u: u2, D: D2}
  - radial-tips
  - euler-head
  - stages-in-series
  - share-of-euler-head: {H: H_stage}
  - use: outlet-discharge
    mistakes:
      - {name: discharge shared among stages in series, equation: Q/n_stages = pi*D2*b2*Vf, feedback: The whole discharge passes through every impeller in turn.}
require: [0.6 < eta_m < 0.88, Vf < 0.33*u2, 0.04 < b2/D2 < 0.14, H_stage < 70]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf], beta2: "90 [deg]"}
ask: {eta_m: {marks: 4}, b2: {unit: mm, marks: 2}}
example:
  given: {n_stages: 5, N: 500 rpm, Q: 0.25 m^3/s, H: 100 m, D2: 0.6 m, Vf: 5 m/s}
  answers: {eta_m: 79.5169 %, b2: 26.5258 mm}
