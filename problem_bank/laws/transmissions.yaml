# Fluid couplings and torque converters. p is the pump wheel (input) and t the turbine wheel (output).
quantities:
  N: {meaning: speed, unit: rpm}
  T: {meaning: torque, unit: N*m}
  P: {meaning: power, unit: W}
  N_p: {meaning: speed of the pump wheel, unit: rpm}
  N_t: {meaning: speed of the turbine wheel, unit: rpm}
  T_p: {meaning: torque on the pump wheel, unit: N*m}
  T_t: {meaning: torque on the turbine wheel, unit: N*m}
  T_g: {meaning: size of the torque carried by the guide wheel, unit: N*m}
  P_p: {meaning: input power, unit: W}
  P_t: {meaning: output power, unit: W}
  P_h: {meaning: power turned into heat, unit: W}
  S: {meaning: slip, unit: "%", max: 100 %}
  eta: {meaning: efficiency of the transmission, unit: "%", max: 100 %}

laws:
  wheel-power:
    says: Power is torque times angular speed, and each revolution is $2\pi$ radians.
    equation: P = 2*pi*N*T
    mistakes:
      - name: revolutions not turned into radians
        equation: P = N*T
        feedback: The angular speed must be in rad/s, which is $2\pi$ times the speed in rev/s.

  coupling-slip:
    says: Slip is the share of the input speed that the turbine wheel loses.
    equation: S = (N_p - N_t)/N_p

  coupling-torques:
    says: A coupling has no fixed part to take a reaction, so its two torques are equal.
    equation: T_t = T_p

  guide-wheel-torque:
    says: The torques on the oil balance, so the fixed guide wheel makes up the difference.
    equation: T_t = T_p + T_g
    mistakes:
      - name: input and output torques added
        equation: T_g = T_t + T_p
        feedback: The pump and guide wheels together supply the turbine's torque.

  transmission-efficiency:
    says: The efficiency is the output power over the input power.
    equation: eta = P_t/P_p

  transmission-heat:
    says: The power that does not reach the output shaft heats the oil.
    equation: P_h = P_p - P_t
