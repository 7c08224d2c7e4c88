title: Speed and power of a three-throw pump
difficulty: 2
statement: >
  A mine at {{ site }} is kept dry by a three-throw pump: three single-acting cylinders on one
  crankshaft, each with a bore of {{ D }} and a stroke of {{ L }}. It must deliver {{ Q_a }} against
  a total static head of {{ H_st }}, with a slip of {{ slip }}. Treat the flow in the pipes as
  steady: friction takes {{ h_fs }} in the suction pipe and {{ h_fd }} in the delivery pipe, and the
  water leaves at {{ v_d }}. The efficiency is {{ eta }}, taken as the power to drive the
  theoretical discharge against the total head, losses included, divided by the input power.
quantities: {eta: pump efficiency, P: input power}
given:
  D: 180 to 300 mm step 10
  L: 300 to 600 mm step 25
  Q_a: 0.03 to 0.12 m^3/s step 0.005
  slip: 3 to 8 % step 0.5
  H_st: 60 to 160 m step 5
  h_fs: 0.5 to 2 m step 0.25
  h_fd: 8 to 24 m step 1
  v_d: 1 to 2.4 m/s step 0.1
  eta: 78 to 92 % step 1
laws:
  - swept-flow-for-duty
  - piston-area
  - says: Each of the three pistons sweeps its cylinder once in a revolution.
    equation: Q_th = 3*A*L*N
    mistakes:
      - name: only one cylinder counted
        equation: Q_th = A*L*N
        feedback: All three cylinders deliver in every revolution.
  - duty-head
  - theoretical-power
  - input-power: {P: P_th, P_in: P}
require: [1.3 <= L/D <= 2.5, "30 [rpm] <= N <= 100 [rpm]"]
ask: {N: {unit: rpm, marks: 3}, P: {unit: kW, marks: 3}}
figures:
  - {kind: crank-flow, in: solution, pump: three-throw, Q_peak: pi*A*L*N, Q_mean: Q_th}
example:
  given: {D: 250 mm, L: 500 mm, Q_a: 0.1 m^3/s, slip: 2 %, H_st: 100 m, h_fs: 1 m, h_fd: 16 m, v_d: 1.4 m/s, eta: 90 %}
  answers: {N: 83.1503 rpm, P: 130.244 kW}
