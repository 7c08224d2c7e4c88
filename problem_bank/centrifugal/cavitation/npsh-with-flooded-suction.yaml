title: Available NPSH with a flooded suction
difficulty: 2
statement: |
  A pump in the boiler house at {{ site }} draws {{ water }} from a vented tank. The water has a
  density of {{ rho_w }} and a vapour pressure of {{ p_v }}, and the atmospheric pressure is
  {{ p_atm }}. The surface in the tank is {{ h_tank }} **above** the pump's inlet, and the suction
  pipe loses a head of {{ h_fs }}.

  The pump requires a net positive suction head (NPSH) of {{ NPSH_r }}.
quantities:
  rho_w: {meaning: density of the hot water, unit: kg/m^3, symbol: \rho}
  h_tank: {meaning: height of the water surface above the inlet, unit: m, symbol: h, signed: yes}
given:
  p_atm: 96 to 102 kPa step 1
  h_tank: 1 to 3.5 m step 0.1
  h_fs: 0.4 to 1.2 m step 0.1
  NPSH_r: 4 to 8 m step 0.5
together:
  waters:
    - {water: water at 75 °C, rho_w: 975 kg/m^3, p_v: 38.6 kPa}
    - {water: water at 80 °C, rho_w: 972 kg/m^3, p_v: 47.4 kPa}
    - {water: water at 85 °C, rho_w: 969 kg/m^3, p_v: 57.9 kPa}
    - {water: water at 90 °C, rho_w: 965 kg/m^3, p_v: 70.2 kPa}
laws:
  - says: The suction is flooded, so the lift is negative, while the loss still counts against the pump.
    equation: H_s = h_fs - h_tank
    mistakes:
      - {name: flooded suction treated as a lift, equation: H_s = h_fs + h_tank, feedback: Water that stands above the inlet raises the pressure there.}
      - {name: suction loss left out, equation: H_s = -h_tank, feedback: The loss in the suction pipe lowers the pressure at the inlet.}
  - npsh-available: {NPSH: NPSH_a, rho: rho_w}
require: [h_tank > h_fs + 0.15]
figures:
  - {kind: installation, in: question, suction: flooded, h_s: h_tank}
ask:
  NPSH_a: {unit: m, marks: 3}
  cavitates: {test: NPSH_a < NPSH_r, prompt: "Does the pump cavitate?"}
example:
  given: {p_atm: 100 kPa, h_tank: 1.5 m, h_fs: 0.8 m, NPSH_r: 7 m, rho_w: 972 kg/m^3, p_v: 47.4 kPa}
  answers: {NPSH_a: 6.21633 m, cavitates: yes}
