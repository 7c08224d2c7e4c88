title: Torque, speed and power through a fluid coupling
difficulty: 1
statement: >
  A motor drives a conveyor at {{ site }} through a fluid coupling. It supplies {{ P_p }} to the
  pump wheel at a speed of {{ N_p }}, and the coupling runs with a slip of {{ S }}. Ignore
  bearing friction and windage.
given:
  P_p: 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132 kW
  N_p: 730, 735, 970, 980, 985, 1460, 1470, 1480, 1485 rpm
  S: 2.6 to 5 % step 0.1
laws:
  - use: coupling-slip
    mistakes:
      - name: slip added to the speed
        equation: N_t = (1 + S)*N_p
        feedback: The turbine wheel always runs more slowly than the pump wheel that drives it.
  - wheel-power: {P: P_p, N: N_p, T: T_p}
  - use: coupling-torques
    mistakes:
      - name: torque reduced by the slip
        equation: T_t = (1 - S)*T_p
        feedback: A coupling loses speed, not torque.
  - wheel-power: {P: P_t, N: N_t, T: T_t}
ask:
  N_t: rpm
  T_t: {unit: N*m, marks: 2}
  P_t: kW
example:
  given: {P_p: 45 kW, N_p: 1470 rpm, S: 4 %}
  answers: {N_t: 1411.2 rpm, T_t: 292.325 N*m, P_t: 43.2 kW}
