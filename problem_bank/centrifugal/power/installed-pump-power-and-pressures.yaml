title: Power and pressures in an installed pump
difficulty: 3
statement: |
  A centrifugal pump at {{ site }} stands {{ h_s }} above the surface of an open sump, and feeds an
  open tank whose surface is {{ h_d }} above the pump. The suction pipe loses a head of {{ hf_s }}
  and the delivery pipe {{ hf_d }}, its exit included. The atmospheric head is {{ h_atm }} of water.

  The impeller has an outer diameter of {{ D2 }} and an outlet width of {{ b2 }}, and runs at
  {{ N }}. Its blades curve backwards, at {{ beta2 }} to the tangent at outlet. The water enters the
  eye with no whirl, at a flow velocity that stays constant through the impeller. The manometric
  efficiency is {{ eta_m }} and the overall efficiency is {{ eta_o }}. Assume that all the pump's
  hydraulic loss occurs after the impeller, and ignore the thickness of the blades.
quantities:
  h_s: {meaning: height of the pump above the sump, unit: m, signed: yes}
  h_d: {meaning: height of the tank surface above the pump, unit: m}
  hf_s: {meaning: head lost in the suction pipe, unit: m, symbol: 'h_{fs}'}
  hf_d: {meaning: head lost in the delivery pipe, unit: m, symbol: 'h_{fd}'}
  h_atm: {meaning: atmospheric head, unit: m}
  h_eye: {meaning: absolute pressure head at the impeller eye, unit: m}
  h_out: {meaning: absolute pressure head at the impeller outlet, unit: m}
given:
  D2: 32 to 50 cm step 2
  b2: 2 to 4 cm step 0.5
  N: 960, 1150, 1450 rpm
  beta2: 20 to 30 deg step 1
  h_s: 2 to 4 m step 0.5
  h_d: {unit: m, figures: 2, from: {Vf: 3.2 to 4.8 m/s step 0.1}}
  hf_s: 0.6 to 1.6 m step 0.2
  hf_d: 3 to 8 m step 0.5
  eta_m: 78 to 86 % step 1
  eta_o: 68 to 78 % step 1
  h_atm: 9.8 to 10.3 m step 0.1
laws:
  - says: The pump supplies the whole static lift and the losses in both pipes.
    equation: H = h_s + h_d + hf_s + hf_d
    mistakes:
      - {name: pipe losses left out of the head, equation: H = h_s + h_d, feedback: The pump works against the pipes' losses as well as the lift.}
  - blade-speed: {u: u2, D: D2}
  - share-of-euler-head
  - euler-head
  - {use: outlet-whirl, without: [whirl taken equal to the blade speed]}
  - outlet-discharge
  - overall-efficiency
  - says: The atmosphere on the sump supplies the lift, the suction loss, and the pressure and velocity at the eye.
    equation: h_atm = h_eye + h_s + hf_s + Vf^2/(2*g)
    mistakes:
      - {name: velocity head at the eye forgotten, equation: h_atm = h_eye + h_s + hf_s, feedback: "The water is moving at the eye, and its velocity head comes out of its pressure."}
  - outlet-velocity
  - {use: static-rise-in-impeller, with: {dh_stag: H_e}, without: [inlet velocity head neglected]}
  - {says: The pressure at the outlet is that at the eye plus the rise across the impeller., equation: h_out = h_eye + dh_imp}
require: [h_eye > 3, h_out > h_eye, h_d > 10, Vu2 > 0.45*u2, eta_o <= eta_m - 0.04]
figures:
  - {kind: installation, in: question, show: [h_s, h_d, N]}
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2, V2]}
ask: {P: {unit: kW, marks: 5}, h_eye: {unit: m, marks: 2}, h_out: {unit: m, marks: 3}}
example:
  given: {D2: 50 cm, b2: 2.5 cm, N: 1200 rpm, beta2: 30 deg, h_s: 6 m, h_d: 40 m, hf_s: 2 m, hf_d: 8 m, eta_m: 80 %, eta_o: 75 %, h_atm: 10 m}
  answers: {P: 158.724 kW, h_eye: 0.448055 m, h_out: 46.0960 m}
