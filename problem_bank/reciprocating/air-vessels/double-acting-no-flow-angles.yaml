title: When the air vessel of a double-acting pump rests
difficulty: 2
statement: >
  A large air vessel keeps the flow steady in the delivery pipe of a double-acting pump. The piston
  moves in simple harmonic motion, and the area of its rod can be ignored. Twice in each stroke, no
  water enters or leaves the vessel. Measure crank angles from the start of the stroke.
symbols: [theta]
laws: [double-acting-mean-flow, first-balance-angle, second-balance-angle]
ask: {theta_1: {unit: deg, marks: 3}, theta_2: deg}
figures:
  - {kind: crank-flow, in: solution, pump: double, show: [theta_1, theta_2]}
example:
  given: {}
  answers: {theta_1: 39.5402 deg, theta_2: 140.460 deg}
