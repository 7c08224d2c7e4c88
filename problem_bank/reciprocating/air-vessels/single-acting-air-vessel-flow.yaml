title: Flow into the air vessel of a single-acting pump
difficulty: 3
statement: >
  A single-acting pump at {{ site }} has a bore of {{ D }} and a stroke of {{ L }}, and runs at
  {{ N }} in simple harmonic motion, without slip. A large air vessel keeps the flow in the delivery
  pipe steady. Crank angles are measured from the start of delivery, so suction runs from 180° to
  360°. Consider the instant at which the angle is {{ theta }}. Count flow into the vessel as
  positive, and flow out of it as negative.
given:
  D: 120 to 260 mm step 10
  L: 180 to 420 mm step 20
  N: 30, 36, 42, 48, 54, 60, 72 rpm
  theta: 40, 50, 70, 80, 100, 110, 130, 140, 200, 225, 250, 290, 315 deg
laws:
  - piston-area
  - crank-radius
  - angular-speed
  - peak-discharge
  - swept-discharge
  - says: On delivery the discharge goes as $\sin\theta$, and on suction the delivery valve is shut.
    equation: Q_p = Q_peak*max(sin(theta), 0)
    mistakes:
      - name: sine law carried on through the suction stroke
        equation: Q_p = Q_peak*sin(theta)
        feedback: No water runs back through the shut delivery valve, so on suction the vessel only feeds the pipe.
  - vessel-flow
  - vessel-flow-ratio
  - first-balance-angle: {k_v: Q_th/Q_peak}
  - second-balance-angle
require: [1.2 <= L/D <= 2]
ask:
  Q_peak: {unit: m^3/s, marks: 2}
  q: {unit: L/s, marks: 2}
  q_ratio: {}
  theta_1: {unit: deg, varies: no}
  theta_2: {unit: deg, varies: no}
  ratios: {of: q_ratio, marks: 2, varies: no, over: {theta: 0 to 360 deg step 30}, prompt: Tabulate the ratio of the flow into the vessel to the peak discharge through one revolution.}
figures:
  - {kind: crank-flow, in: solution, Q_mean: Q_th, y: {name: Q, unit: m^3/s}, show: [Q_peak, theta, theta_1, theta_2]}
example:
  given: {D: 200 mm, L: 300 mm, N: 60 rpm, theta: 240 deg}
  answers:
    {Q_peak: 0.0296088 m^3/s, q: -9.42478 L/s, q_ratio: -0.318310, theta_1: 18.5607 deg, theta_2: 161.439 deg,
     ratios: [-0.31831, 0.18169, 0.547716, 0.68169, 0.547716, 0.18169, -0.31831, -0.31831, -0.31831, -0.31831, -0.31831, -0.31831, -0.31831]}
