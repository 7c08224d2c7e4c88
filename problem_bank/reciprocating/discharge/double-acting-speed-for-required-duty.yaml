title: Speed and power of a double-acting pump for a duty
difficulty: 2
statement: >
  The service reservoir at {{ site }} needs a supply of {{ Q_a }}, raised through a total static
  head of {{ H_st }}. The pump is double acting, with a bore of {{ D }}, a stroke of {{ L }} and a
  rod whose area can be ignored. Its slip is {{ slip }}. Air vessels keep the flow in the pipes
  steady: friction takes {{ h_fs }} in the suction pipe and {{ h_fd }} in the delivery pipe, and the
  water leaves at {{ v_d }}. The efficiency is {{ eta }}, taken as the power to drive the
  theoretical discharge against the total head, losses included, divided by the input power.
quantities: {eta: pump efficiency, P: input power}
given:
  D: 250 to 500 mm step 25
  L: 350 to 700 mm step 50
  Q_a: 0.04 to 0.15 m^3/s step 0.005
  slip: 3 to 8 % step 0.5
  H_st: 60 to 130 m step 5
  h_fs: 0.5 to 2 m step 0.25
  h_fd: 8 to 24 m step 1
  v_d: 0.8 to 2 m/s step 0.1
  eta: 78 to 92 % step 1
laws:
  - swept-flow-for-duty
  - piston-area
  - double-swept-discharge
  - duty-head
  - theoretical-power
  - input-power: {P: P_th, P_in: P}
require: [1 <= L/D <= 2, "20 [rpm] <= N <= 80 [rpm]"]
ask: {N: {unit: rpm, marks: 3}, P: {unit: kW, marks: 3}}
example:
  given: {D: 500 mm, L: 500 mm, Q_a: 0.1 m^3/s, slip: 3 %, H_st: 100 m, h_fs: 1 m, h_fd: 19 m, v_d: 1 m/s, eta: 85 %}
  answers: {N: 31.5028 rpm, P: 142.838 kW}
