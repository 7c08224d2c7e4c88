title: Deriving the acceleration head
difficulty: 2
statement: >
  A piston of area {{ A }} is driven in simple harmonic motion by a crank of radius {{ r }}, which
  turns at an angular speed {{ omega }}. It pumps water of density $\rho$ through a pipe of length
  {{ l }} and area {{ a }}, with no air vessel. The crank angle {{ theta }} is measured from the
  start of the stroke. Count the acceleration and its head as positive while the water is gaining
  speed.
quantities:
  A: {meaning: piston area, unit: m^2}
  a: {meaning: pipe area, unit: m^2}
  l: {meaning: pipe length, unit: m}
  acc: {meaning: acceleration of the water in the pipe, unit: m/s^2, symbol: \alpha, signed: yes}
  F: {meaning: force that accelerates the column, unit: N, signed: yes}
  h_a: {meaning: acceleration head, unit: m, signed: yes}
  g: {meaning: acceleration of gravity, unit: m/s^2}
  rho: {meaning: density of water, unit: kg/m^3}
symbols: [l, g, A, a, omega, r, theta, rho]
laws:
  - piston-acceleration
  - says: The pipe carries all that the piston displaces, so their accelerations are in the inverse ratio of their areas.
    equation: a*acc = A*acc_p
    mistakes:
      - name: area ratio inverted
        equation: A*acc = a*acc_p
        feedback: Water moves faster in the narrower passage, so the ratio is piston area over pipe area.
      - name: piston's acceleration used for the pipe
        equation: acc = acc_p
        feedback: The pipe and the piston differ in area, so the water in the pipe does not keep pace with the piston.
  - says: By Newton's second law, the force is the mass of the column times its acceleration.
    equation: F = rho*a*l*acc
  - says: The force comes from a difference of head, acting on the pipe's area.
    equation: F = rho*g*h_a*a
ask:
  acc: {in_terms_of: [A, a, omega, r, theta], marks: 2}
  h_a: {in_terms_of: [l, g, A, a, omega, r, theta], marks: 2}
example:
  given: {}
  answers: {acc: (A/a)*omega^2*r*cos(theta), h_a: (l/g)*(A/a)*omega^2*r*cos(theta)}
