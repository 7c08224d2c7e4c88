# From the water back to the electricity bill. Money is a pure number.
quantities:
  Q: {meaning: discharge, unit: m^3/s}
  H: {meaning: total head, unit: m}
  P_w: {meaning: water power, unit: W}
  P: {meaning: shaft power, unit: W}
  P_el: {meaning: electrical input to the motor, unit: W}
  eta: {meaning: pump efficiency, unit: "%", max: 100 %}
  eta_m: {meaning: motor efficiency, unit: "%", max: 100 %}
  P_brake: {meaning: brake power at the motor's shaft, unit: W, symbol: P_b}
  eta_drive: {meaning: drive efficiency, unit: "%", symbol: \eta_d, max: 100 %}
  t_day: {meaning: running time each day, unit: h, symbol: t, max: 24 h}
  n_days: {meaning: number of days, unit: "", symbol: n, whole: yes}
  E_el: {meaning: electrical energy used, unit: kWh, symbol: E}
  tariff: {meaning: price of electrical energy, unit: 1/kWh, symbol: c}
  cost: {meaning: electricity bill, unit: "", symbol: C}

laws:
  hydraulic-power:
    says: The water power is the weight delivered each second times the head.
    equation: P_w = rho*g*Q*H

  pump-efficiency:
    says: The pump passes on only part of the power at its shaft.
    equation: eta = P_w/P
    mistakes:
      - name: water power multiplied by the pump efficiency
        equation: P = eta*P_w
        feedback: The shaft must supply more than the water gains, so divide by the efficiency.

  motor-efficiency:
    says: The motor draws more power than it delivers to the shaft.
    equation: eta_m = P/P_el
    mistakes:
      - name: motor losses left out
        equation: P_el = P
        feedback: The motor's electrical input covers its own losses as well as the power at its shaft.

  drive-efficiency:
    says: The drive loses some power between the motor's shaft and the pump's.
    equation: eta_drive = P/P_brake
    mistakes:
      - name: drive losses left out
        equation: P_brake = P
        feedback: The two shafts carry the same power only when they are coupled directly.

  pump-set-chain:
    says: The power passes through the motor, the drive and the pump in turn, so their efficiencies multiply.
    equation: eta*eta_drive*eta_m = P_w/P_el
    mistakes:
      - name: only the pump efficiency applied
        equation: eta = P_w/P_el
        feedback: The motor and the drive lose power too.

  energy-used:
    says: Energy is power times running time, and kilowatts times hours give kilowatt-hours.
    equation: E_el = P_el*t_day*n_days
    units: {E_el: kWh, P_el: kW, t_day: h}
    mistakes:
      - name: pump assumed to run all day
        equation: E_el = P_el*24*n_days
        feedback: The pump runs for only part of each day.
      - name: horsepower billed as kilowatts
        equation: E_el = P_el*t_day*n_days
        units: {P_el: hp}
        feedback: Convert horsepower to kilowatts before working out kilowatt-hours.

  energy-cost:
    says: Each kilowatt-hour is charged at the same price.
    equation: cost = tariff*E_el
    units: {tariff: 1/kWh, E_el: kWh}
