title: Which stroke limits the speed
difficulty: 3
statement: >
  {{ company }} wants more water from a single-acting pump with a bore of {{ D }}, a stroke of
  {{ L }} and no air vessels. The piston moves in simple harmonic motion. The suction lift is
  {{ h_s }}, through a pipe of length {{ l_s }} and diameter {{ d_s }}. The delivery pipe, of length
  {{ l_d }} and diameter {{ d_d }}, runs level and then rises {{ h_d }} to an open tank. The atmospheric
  head is {{ H_atm }} of water, and the water separates below an absolute head of {{ H_sep }}. Treat
  each stroke on its own, with the other stroke's valve shut.
quantities:
  omega_s: highest angular speed on suction
  omega_d: highest angular speed on delivery
  N_s: highest crank speed without separation on suction
  N_d: highest crank speed without separation on delivery
given:
  D: 130 to 200 mm step 10
  L: 180 to 360 mm step 20
  h_s: 2.5 to 4.5 m step 0.5
  l_s: 6 to 10 m step 0.5
  d_s: 100, 110, 125 mm
  l_d: 22 to 44 m step 1
  d_d: 80, 90, 100 mm
  h_d: 10 to 20 m step 1
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - suction-separation-limit
  - piston-area
  - crank-radius
  - pipe-area: {a: a_s, d: d_s}
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s, omega: omega_s}
  - angular-speed: {omega: omega_s, N: N_s}
  - delivery-separation-limit
  - pipe-area: {a: a_d, d: d_d}
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d, omega: omega_d}
  - angular-speed: {omega: omega_d, N: N_d}
require: [1.2 <= L/D <= 2, "min(N_s, N_d) >= 20 [rpm]", abs(N_d - N_s) > 0.05*N_s]
ask:
  N_s: {unit: rpm, marks: 3}
  N_d: {unit: rpm, marks: 3}
  delivery_limits: {test: N_d < N_s, prompt: "As the speed is raised, does the water separate on delivery first?"}
example:
  given: {D: 150 mm, L: 250 mm, h_s: 3 m, l_s: 6 m, d_s: 100 mm, l_d: 30 m, d_d: 80 mm, h_d: 14 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {N_s: 50.4434 rpm, N_d: 38.4607 rpm, delivery_limits: yes}
