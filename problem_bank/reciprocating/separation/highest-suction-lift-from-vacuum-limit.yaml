title: Greatest suction lift for a limiting vacuum
difficulty: 2
statement: >
  A single-acting pump is to stand on a river bank at {{ site }}, with a suction pipe of length
  {{ l_s }} and diameter {{ d_s }}, and no air vessel. It has a bore of {{ D }} and a stroke of
  {{ L }}, and runs at {{ N }} in simple harmonic motion. The water separates from the piston when
  the head in the cylinder falls to {{ H_vac }} below atmospheric.
quantities:
  h_s: {meaning: greatest height of the pump above the river without separation, signed: yes}
  H_vac: {meaning: vacuum head at which the water separates, unit: m}
given:
  D: 100 to 200 mm step 10
  L: 150 to 300 mm step 10
  N: 27, 30, 36, 40, 45, 50 rpm
  d_s: 80, 100, 125, 150 mm
  l_s: 8 to 20 m step 1
  H_vac: 7.2 to 8 m step 0.1
laws:
  - piston-area
  - pipe-area: {a: a_s, d: d_s}
  - crank-radius
  - angular-speed
  - acceleration-head: {h_a: h_as, l: l_s, a: a_s}
  - says: The vacuum is deepest as suction starts, when it must both hold up the column and set it moving.
    equation: H_vac = h_s + h_as
    mistakes:
      - name: acceleration head taken with its end-of-stroke sign
        equation: H_vac = h_s - h_as
        feedback: The worst instant is the start of suction, when the acceleration deepens the vacuum.
      - name: whole atmospheric head taken as available
        equation: 10.3 [m] = h_s + h_as
        feedback: The water separates at the stated vacuum, before the absolute head falls to zero.
require: [1.2 <= L/D <= 2, 0.4*D < d_s < D, h_s >= 1, h_as >= 1]
ask:
  h_s: {unit: m, marks: 4}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, l_s, d_s]}
example:
  given: {D: 150 mm, L: 200 mm, N: 45 rpm, d_s: 150 mm, l_s: 20 m, H_vac: 7.9 m}
  answers: {h_s: 3.37266 m}
