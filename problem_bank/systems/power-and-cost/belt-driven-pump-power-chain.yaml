title: From the water back to the motor's terminals
difficulty: 1
statement: >
  An electric motor at {{ site }} drives a pump through a belt. The pump delivers {{ Q }} of water
  against a total head of {{ H }}. The efficiencies are {{ eta }} for the pump, {{ eta_drive }} for
  the belt drive and {{ eta_m }} for the motor.
quantities:
  P: power at the pump's shaft
given:
  Q: 10 to 80 L/s step 2
  H: 12 to 50 m step 1
  eta: 60 to 82 % step 1
  eta_drive: 88 to 95 % step 1
  eta_m: 82 to 93 % step 1
laws:
  - hydraulic-power
  - pump-efficiency
  - drive-efficiency
  - motor-efficiency: {P: P_brake}
ask: {P_w: kW, P: kW, P_brake: kW, P_el: kW}
example:
  given: {Q: 30 L/s, H: 25 m, eta: 72 %, eta_drive: 92 %, eta_m: 88 %}
  answers: {P_w: 7.3575 kW, P: 10.2188 kW, P_brake: 11.1073 kW, P_el: 12.622 kW}
