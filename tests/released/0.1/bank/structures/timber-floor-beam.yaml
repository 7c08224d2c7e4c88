title: Stress and sag of a timber beam
difficulty: 1
statement: >
  A timber floor beam at {{ site }} is simply supported over a span of {{ L }}. Its section is a
  rectangle with a width of {{ b }} and a depth of {{ h }}, and its Young's modulus is {{ E }}.
  It carries a uniform load of {{ w }}, which includes its own weight.
quantities:
  delta_a: {meaning: allowed deflection, unit: m}
given:
  L: 3 to 5 m step 0.2
  b: 50, 63, 75, 100 mm
  h: 175 to 300 mm step 25
  E: 8, 9, 10, 11, 12 GPa
  w: 1 to 4 kN/m step 0.25
laws:
  - midspan-moment
  - rectangular-section
  - bending-stress
  - midspan-deflection
  - {says: The limit is a set share of the span., equation: delta_a = L/360}
require:
  - 3 [MPa] <= sigma <= 12 [MPa]
  - delta <= L/200
ask:
  M: kN*m
  sigma: {unit: MPa, marks: 2}
  delta: {unit: mm, marks: 2}
  stiff: {test: delta <= delta_a, prompt: "Is the deflection within 1/360 of the span?"}
figures:
  - kind: plot
    in: solution
    x: {name: x, meaning: distance along the beam, unit: m}
    y: {name: M, meaning: bending moment, unit: kN*m}
    to: L
    curve: w*x*(L - x)/2
example:
  given: {L: 4 m, b: 75 mm, h: 200 mm, E: 10 GPa, w: 2 kN/m}
  answers: {M: 4 kN*m, sigma: 8 MPa, delta: 13.33 mm, stiff: no}
