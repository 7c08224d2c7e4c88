title: The electricity bill of a pump set
difficulty: 1
statement: >
  {{ person }} irrigates a farm with a pump that is coupled directly to an electric motor. It
  delivers {{ Q }} against a total head of {{ H }}, and runs for {{ t_day }} each day. The pump's
  efficiency is {{ eta }} and the motor's is {{ eta_m }}. Electricity costs {{ tariff }} in the
  local currency, and the bill covers {{ n_days }} days. Take 1 hp as 745.7 W.
given:
  Q: 40 to 240 m^3/h step 10
  H: 10 to 45 m step 1
  eta: 60 to 82 % step 1
  eta_m: 80 to 92 % step 1
  t_day: 6 to 16 h step 1
  n_days: 28, 30, 31
  tariff: 4 to 9 1/kWh step 0.5
laws: [hydraulic-power, pump-efficiency, motor-efficiency, energy-used, energy-cost]
ask:
  P_w: {unit: hp, marks: 2}
  P: {unit: hp, marks: 1}
  cost: {marks: 2}
example:
  given: {Q: 100 m^3/h, H: 20 m, eta: 75 %, eta_m: 80 %, t_day: 12 h, n_days: 30, tariff: 6 1/kWh}
  answers: {P_w: 7.30857 hp, P: 9.74476 hp, cost: 19620}
