title: A torque converter on test
difficulty: 1
statement: >
  {{ company }} tests a torque converter. The pump wheel takes a torque of {{ T_p }} at a speed of
  {{ N_p }}, and the turbine wheel gives a torque of {{ T_t }} at a speed of {{ N_t }}. The guide
  wheel is fixed to the housing.
quantities: {eta: efficiency of the converter}
given:
  T_p: 150 to 600 N*m step 10
  N_p: 1600 to 2400 rpm step 100
  T_t: {unit: N*m, from: {eta: 78 to 88 % step 1}}
  N_t: 800 to 1600 rpm step 50
laws:
  - guide-wheel-torque
  - wheel-power: {P: P_p, N: N_p, T: T_p}
  - wheel-power: {P: P_t, N: N_t, T: T_t}
  - use: transmission-efficiency
    mistakes:
      - name: converter treated as a coupling
        equation: eta = N_t/N_p
        feedback: The efficiency equals the speed ratio only when the two torques are equal.
require: [0.45 <= N_t/N_p <= 0.65]
ask:
  T_g: N*m
  P_t: kW
  eta: {unit: "%", marks: 2}
example:
  given: {T_p: 300 N*m, N_p: 2000 rpm, T_t: 425 N*m, N_t: 1200 rpm}
  answers: {T_g: 125 N*m, P_t: 53.4071 kW, eta: 85 %}
