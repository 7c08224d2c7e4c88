title: Deriving the piston's acceleration
difficulty: 2
statement: >
  A pump's piston is driven in simple harmonic motion by a crank of radius {{ r }}, which turns at a
  steady angular speed {{ omega }}. The crank angle {{ theta }} is measured from the dead centre at
  which the stroke starts. Count the direction of that stroke as positive.
symbols: [omega, r, theta]
laws: [piston-travel, velocity-from-travel, acceleration-from-velocity]
ask:
  acc_p: {in_terms_of: [omega, r, theta], marks: 2}
example:
  given: {}
  answers: {acc_p: omega^2*r*cos(theta)}
