title: Deriving the steady velocity beyond an air vessel
difficulty: 2
statement: >
  A single-acting pump has a piston of area {{ A }}, and a crank of radius {{ r }} that turns at an
  angular speed {{ omega }}. There is no slip. Beyond a large air vessel, the water flows steadily
  along a pipe of area {{ a }}.
symbols: [A, a, omega, r]
laws: [stroke-from-crank, angular-speed, swept-discharge, steady-pipe-velocity]
ask:
  v_mean: {in_terms_of: [A, a, omega, r], marks: 3}
example:
  given: {}
  answers: {v_mean: (A/a)*omega*r/pi}
