title: Raising the speed limit with a new suction pipe
difficulty: 2
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} stands {{ h_s }} above its
  sump. It moves in simple harmonic motion and has no air vessel. The old suction pipe has a length
  of {{ l_s1 }} and a diameter of {{ d_s1 }}. To run the pump faster at the same lift, {{ person }}
  lays a new pipe with a length of {{ l_s2 }} and a diameter of {{ d_s2 }}. The atmospheric head is
  {{ H_atm }} of water, and the water separates below an absolute head of {{ H_sep }}.
quantities:
  d_s1: diameter of the old pipe
  l_s1: length of the old pipe
  a_s1: area of the old pipe
  omega_1: highest angular speed with the old pipe
  N_1: highest crank speed that avoids separation with the old pipe
  d_s2: diameter of the new pipe
  l_s2: length of the new pipe
  a_s2: area of the new pipe
  omega_2: highest angular speed with the new pipe
  N_2: highest crank speed that avoids separation with the new pipe
given:
  D: 140 to 220 mm step 10
  L: 200 to 360 mm step 20
  h_s: 2.5 to 5 m step 0.5
  d_s1: 80, 90, 100, 110 mm
  l_s1: 9 to 13 m step 0.5
  d_s2: 125, 150 mm
  l_s2: 5.5 to 8 m step 0.5
  H_atm: 9.8 to 10.3 m step 0.1
  H_sep: 2.2 to 2.8 m step 0.1
laws:
  - suction-separation-limit
  - piston-area
  - crank-radius
  - pipe-area: {a: a_s1, d: d_s1}
  - acceleration-head: {h_a: h_as, l: l_s1, a: a_s1, omega: omega_1}
  - angular-speed: {omega: omega_1, N: N_1}
  - pipe-area: {a: a_s2, d: d_s2}
  - use: acceleration-head
    with: {h_a: h_as, l: l_s2, a: a_s2, omega: omega_2}
    says: The lift has not changed, so the new pipe may use the same acceleration head.
    mistakes:
      - name: old length kept for the new pipe
        equation: h_as = (l_s1/g)*(A/a_s2)*omega_2^2*r
        feedback: The new pipe is shorter as well as wider.
  - angular-speed: {omega: omega_2, N: N_2}
require: [1.2 <= L/D <= 2, d_s2 < D, "N_1 >= 18 [rpm]", "N_2 <= 90 [rpm]"]
ask: {N_1: {unit: rpm, marks: 4}, N_2: {unit: rpm, marks: 2}}
example:
  given: {D: 180 mm, L: 280 mm, h_s: 5 m, d_s1: 110 mm, l_s1: 9 m, d_s2: 125 mm, l_s2: 6 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {N_1: 27.2471 rpm, N_2: 37.9213 rpm}
