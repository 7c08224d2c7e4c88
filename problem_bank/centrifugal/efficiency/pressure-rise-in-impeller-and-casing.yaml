title: Pressure rise in the impeller and in the casing
difficulty: 3
statement: |
  On test at {{ company }}, a pump running at {{ N }} raises the pressure head by {{ H }} between
  its flanges, which are at one level. Its impeller has an outer diameter of {{ D2 }}, and blades that
  curve backwards at {{ beta2 }} to the tangent at outlet. Friction in the impeller costs a head of
  {{ hf_imp }}.

  The water enters with no whirl. Its flow velocity is constant at {{ Vf }}, and this is also its
  velocity at both flanges.
quantities:
  hf_imp: {meaning: head lost in the impeller, unit: m, symbol: h_f}
  x_pressure: {meaning: static pressure rise across the impeller as a share of the Euler head, unit: "%", symbol: x, signed: yes}
given:
  H: {unit: m, from: {eta_m: 80 to 88 % step 1}}
  D2: 0.32 to 0.42 m step 0.01
  N: 1150, 1450, 1500 rpm
  beta2: 32 to 45 deg step 1
  Vf: 4.5 to 6.5 m/s step 0.1
  hf_imp: 1.6 to 3.6 m step 0.2
laws:
  - blade-speed: {u: u2, D: D2}
  - outlet-whirl
  - euler-head
  - share-of-euler-head
  - outlet-velocity
  - says: The water keeps the Euler head less what friction takes in the impeller.
    equation: dh_stag = H_e - hf_imp
    mistakes:
      - {name: impeller friction left out, equation: dh_stag = H_e, feedback: Friction in the impeller comes out of the pressure rise.}
  - static-rise-in-impeller
  - says: The static rise is compared with all the head that the impeller supplies.
    equation: x_pressure = dh_imp/H_e
    mistakes:
      - {name: share taken of the manometric head, equation: x_pressure = dh_imp/H, feedback: "The share is of the Euler head, not of the head between the flanges."}
  - static-rise-in-casing
require: [Vu2 > 0.55*u2, dh_imp > 0, 0.2 < 2*g*dh_casing/V2^2 < 0.75, H + hf_imp < H_e]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask: {eta_m: {marks: 3}, x_pressure: {marks: 3}, dh_casing: m}
example:
  given: {H: 25 m, D2: 0.3 m, N: 1450 rpm, beta2: 30 deg, Vf: 2.5 m/s, hf_imp: 2 m}
  answers: {eta_m: 58.3726 %, x_pressure: 54.8359 %, dh_casing: 1.51473 m}
