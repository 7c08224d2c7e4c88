title: Deriving the piston's velocity
difficulty: 1
statement: >
  A crank of radius {{ r }} turns at a steady angular speed {{ omega }}, and drives a piston through
  a connecting rod so long that its slope can be ignored. The crank angle {{ theta }} and the
  piston's travel {{ x }} are both measured from the dead centre at which the stroke starts.
symbols: [omega, r, theta]
laws: [piston-travel, velocity-from-travel]
ask:
  x: {in_terms_of: [r, theta]}
  v_p: {in_terms_of: [omega, r, theta], marks: 2}
example:
  given: {}
  answers: {x: r - r*cos(theta), v_p: omega*r*sin(theta)}
