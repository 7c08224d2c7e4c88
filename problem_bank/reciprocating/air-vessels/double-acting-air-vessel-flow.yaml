title: Flow into the air vessel of a double-acting pump
difficulty: 2
statement: >
  A double-acting pump at the {{ site }} waterworks has a bore of {{ D }} and a crank radius of
  {{ r }}. It runs at {{ N }} in simple harmonic motion; ignore slip and the area of the rod. A large
  air vessel keeps the flow in the delivery pipe steady. Consider the instant at which the crank has
  turned through {{ theta }} from the start of a stroke. Count flow into the vessel as positive, and
  flow out of it as negative.
quantities:
  theta: {max: 180 deg}
given:
  D: 120 to 260 mm step 10
  r: 0.09 to 0.22 m step 0.01
  N: 30, 36, 42, 48, 54, 60, 72 rpm
  theta: 10, 15, 20, 25, 65, 70, 75, 80, 100, 105, 110, 115, 155, 160, 165, 170 deg
laws:
  - piston-area
  - angular-speed
  - peak-discharge
  - says: The piston's discharge follows its velocity, which goes as $\sin\theta$.
    equation: Q_p = Q_peak*sin(theta)
    mistakes:
      - name: piston discharge taken to follow the cosine
        equation: Q_p = Q_peak*cos(theta)
        feedback: The piston delivers nothing at the start of its stroke, where the angle is zero.
  - stroke-from-crank
  - double-swept-discharge
  - vessel-flow
  - vessel-flow-ratio
require: [1.2 <= L/D <= 2]
ask:
  q: {unit: L/s, marks: 3}
  q_ratio: {}
  ratios: {of: q_ratio, marks: 2, varies: no, tolerance: 0.01, over: {theta: 0 to 180 deg step 30}, prompt: Tabulate the ratio of the flow into the vessel to the peak discharge through one stroke.}
figures:
  - {kind: crank-flow, in: solution, pump: double, Q_mean: Q_th, show: [Q_peak, theta]}
example:
  given: {D: 20 cm, r: 0.15 m, N: 30 rpm, theta: 30 deg}
  answers: {q: -2.02257 L/s, q_ratio: -0.136620, ratios: [-0.63662, -0.13662, 0.229406, 0.36338, 0.229406, -0.13662, -0.63662]}
