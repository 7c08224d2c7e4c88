title: Deriving the speed limit on suction
difficulty: 2
statement: >
  A piston of area {{ A }} is driven in simple harmonic motion by a crank of radius {{ r }}. It lifts
  water through a height {{ h_s }}, along a suction pipe of length {{ l }} and area {{ a }} that has no
  air vessel. The atmospheric head is {{ H_atm }}, and the water separates below an absolute head
  {{ H_sep }}.
quantities:
  h_as: greatest acceleration head that avoids separation
  omega: highest angular speed that avoids separation
  g: {meaning: acceleration of gravity, unit: m/s^2}
symbols: [g, a, A, l, r, H_atm, h_s, H_sep]
laws:
  - suction-separation-limit
  - acceleration-head: {h_a: h_as}
ask:
  h_as: {in_terms_of: [H_atm, h_s, H_sep]}
  omega: {in_terms_of: [g, a, A, l, r, H_atm, h_s, H_sep], marks: 2}
example:
  given: {}
  answers: {h_as: H_atm - h_s - H_sep, omega: sqrt(g*a*(H_atm - h_s - H_sep)/(l*A*r))}
