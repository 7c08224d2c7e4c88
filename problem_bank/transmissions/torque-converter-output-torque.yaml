title: The torque that a converter delivers
difficulty: 2
statement: >
  The engine of a wheeled loader supplies {{ P_p }} to a torque converter at a speed of {{ N_p }}.
  As the loader climbs a ramp, the ratio of turbine speed to pump speed is {{ i }} and the
  converter's efficiency is {{ eta }}.
quantities:
  eta: efficiency of the converter
  i: {meaning: speed ratio, unit: "", max: 1}
given:
  P_p: 60 to 180 kW step 5
  N_p: 1600 to 2400 rpm step 100
  i: 0.4 to 0.6 step 0.02
  eta: 70 to 88 % step 1
laws:
  - use: transmission-efficiency
    mistakes:
      - name: converter losses left out
        equation: P_t = P_p
        feedback: Some of the engine's power is lost in the converter.
  - says: The speed ratio compares the output with the input.
    equation: i = N_t/N_p
  - wheel-power: {P: P_t, N: N_t, T: T_t}
  - wheel-power: {P: P_p, N: N_p, T: T_p}
  - guide-wheel-torque
  - transmission-heat
require: [1.35 < eta/i < 1.9]
ask:
  T_t: {unit: N*m, marks: 3}
  T_g: {unit: N*m, marks: 2}
  P_h: kW
example:
  given: {P_p: 100 kW, N_p: 2000 rpm, i: 0.5, eta: 80 %}
  answers: {T_t: 763.944 N*m, T_g: 286.479 N*m, P_h: 20 kW}
