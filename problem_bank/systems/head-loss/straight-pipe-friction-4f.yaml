title: Friction in a straight pipe
difficulty: 1
statement: >
  Water flows to a field at {{ site }} through a straight pipe with a bore of {{ d }} and a length
  of {{ l }}. Its mean velocity is {{ v }}. The friction coefficient is {{ f }}, for use in the
  $4f$ form of the Darcy-Weisbach equation: it is a quarter of the Darcy friction factor.
quantities:
  d: {meaning: pipe bore, unit: m}
  l: {meaning: pipe length, unit: m}
  v: {meaning: mean velocity, unit: m/s}
  f: {meaning: friction coefficient, unit: ""}
  h_f: {meaning: head lost to friction, unit: m}
given:
  d: 5, 6.5, 7.5, 8, 10, 12.5, 15, 20 cm
  l: 40 to 300 m step 10
  v: 1.2 to 2.8 m/s step 0.1
  f: 0.004 to 0.009 step 0.0005
laws:
  - says: By the Darcy-Weisbach equation, each diameter's length of pipe costs $4f$ velocity heads.
    equation: h_f = 4*f*l*v^2/(2*g*d)
    mistakes:
      - name: coefficient treated as the Darcy factor
        equation: h_f = f*l*v^2/(2*g*d)
        feedback: This coefficient is a quarter of the Darcy factor, so the formula needs its 4.
      - name: velocity not squared
        equation: h_f = 4*f*l*v*1 [m/s]/(2*g*d)
        feedback: The loss is in proportion to the square of the velocity.
      - name: diameter left in centimetres
        equation: h_f = 4*f*l*v^2/(2*g*100*d)
        feedback: The bore and the length must be in the same unit.
require: [h_f < 40]
ask:
  h_f: {unit: m, marks: 2}
example:
  given: {d: 7.5 cm, l: 100 m, v: 2 m/s, f: 0.005}
  answers: {h_f: 5.43663 m}
