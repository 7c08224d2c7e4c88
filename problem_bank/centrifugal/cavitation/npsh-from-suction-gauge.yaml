title: Required NPSH from a cavitation test
difficulty: 2
statement: >
  In a cavitation test at {{ company }}, a pump delivers {{ Q }} against a total head of {{ H }} while
  a valve in its suction pipe is slowly closed. Cavitation starts when a gauge at the inlet, level
  with the shaft, shows a vacuum of {{ p_vac }}. The bore of the inlet is {{ d_pipe }}. The atmospheric
  pressure is {{ p_atm }}, and the water's vapour pressure is {{ p_v }}.
quantities:
  p_vac: {meaning: vacuum at the inlet, unit: Pa}
  d_pipe: bore of the inlet
  V_pipe: velocity at the inlet
given:
  Q: 30 to 110 L/s step 5
  H: 22 to 50 m step 1
  p_vac: 55 to 75 kPa step 1
  d_pipe: 100, 125, 150, 200 mm
  p_atm: 96 to 102 kPa step 1
  p_v: 1.7 to 3.2 kPa step 0.1
laws:
  - pipe-continuity
  - says: The total head at the inlet is the absolute pressure head plus the velocity head.
    equation: H_in = (p_atm - p_vac)/(rho*g) + V_pipe^2/(2*g)
    mistakes:
      - {name: velocity head at the inlet left out, equation: H_in = (p_atm - p_vac)/(rho*g), feedback: "The NPSH is based on the total head, but a gauge shows only the static pressure."}
      - {name: vacuum taken as the absolute pressure, equation: H_in = p_vac/(rho*g) + V_pipe^2/(2*g), feedback: A vacuum is the amount by which the pressure is below the atmosphere's.}
  - npsh-from-inlet-head
  - thoma-number
require: [2 < V_pipe < 4.2, 0.05 < sigma_c < 0.2]
ask: {NPSH: {unit: m, marks: 4}, sigma_c: {marks: 1}}
example:
  given: {Q: 60 L/s, H: 35 m, p_vac: 62 kPa, d_pipe: 150 mm, p_atm: 100 kPa, p_v: 2.3 kPa}
  answers: {NPSH: 4.22671 m, sigma_c: 0.120763}
