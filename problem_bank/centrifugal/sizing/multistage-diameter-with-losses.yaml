title: Impeller diameter of a multistage pump
difficulty: 3
statement: >
  A pump for the quarry at {{ site }} is to develop a manometric head of {{ H }} at {{ N }}, with
  {{ n_stages }} identical stages in series. Water enters each impeller with no whirl. The blades
  curve backwards, at {{ beta2 }} to the tangent at outlet, and the flow velocity there is {{ phi }}
  of the blade speed. The hydraulic loss in each stage is {{ k_loss }} of the velocity head with
  which the water leaves the impeller.
quantities:
  H: manometric head of the whole pump
  H_e: Euler head of one stage
  phi: {unit: "%"}
  k_loss: {meaning: share of the exit velocity head that is lost, unit: "%", symbol: k, max: 100 %}
  h_loss: {meaning: hydraulic loss in one stage, unit: m}
given:
  n_stages: 3 to 7 step 1
  N: 720, 960, 1150, 1450 rpm
  H: 80 to 260 m step 10
  beta2: 25 to 40 deg step 1
  phi: 14 to 25 % step 1
  k_loss: 28 to 50 % step 2
laws:
  - stages-in-series
  - blade-speed: {u: u2, D: D2}
  - flow-velocity-ratio
  - outlet-whirl
  - outlet-velocity
  - euler-head
  - says: Each stage loses a set share of the velocity head that leaves its impeller.
    equation: h_loss = k_loss*V2^2/(2*g)
    mistakes:
      - {name: loss taken as a share of the Euler head, equation: h_loss = k_loss*H_e, feedback: "The loss is a share of the exit velocity head, not of the whole Euler head."}
      - {name: loss based on the blade speed, equation: h_loss = k_loss*u2^2/(2*g), feedback: "The exit velocity head is formed with the water's absolute velocity, not the blade speed."}
  - {says: The Euler head supplies the stage's head and its loss., equation: H_e = H_stage + h_loss}
  - share-of-euler-head: {H: H_stage}
require: [18 <= H_stage <= 55, Vu2 > 0.5*u2, D2 < 0.65]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask: {D2: {unit: m, marks: 6}, eta_m: {marks: 2}}
example:
  given: {n_stages: 4, N: 600 rpm, H: 80 m, beta2: 40 deg, phi: 25 %, k_loss: 30 %}
  answers: {D2: 0.566815 m, eta_m: 88.1337 %}
