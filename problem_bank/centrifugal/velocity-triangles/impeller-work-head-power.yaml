title: Work, head and power of an impeller
difficulty: 2
statement: >
  The impeller of a centrifugal pump at {{ site }} has an outer diameter of {{ D2 }}, an inlet
  diameter of {{ D1 }} and an outlet width of {{ b2 }}. It runs at {{ N }}. Its blade angles,
  measured from the tangent, are {{ beta1 }} at inlet and {{ beta2 }} at outlet, where the blades
  curve backwards. The water enters along the blades with no whirl, and its flow velocity is
  constant. The manometric efficiency is {{ eta_m }} and the overall efficiency is {{ eta_o }}.
  Ignore the thickness of the blades.
given:
  D2: 25 to 45 cm step 1
  D1: 10 to 20 cm step 1
  beta1: 14 to 28 deg step 1
  beta2: 22 to 40 deg step 1
  N: 720, 960, 1450, 1750 rpm
  b2: 1.5 to 4 cm step 0.5
  eta_m: 78 to 88 % step 1
  eta_o: 68 to 80 % step 1
laws:
  - blade-speed: {u: u1, D: D1}
  - blade-speed: {u: u2, D: D2}
  - inlet-triangle
  - outlet-whirl
  - euler-work
  - manometric-efficiency
  - outlet-discharge
  - overall-efficiency
require: [0.35 <= D1/D2 <= 0.55, Vu2 > 0.4*u2, eta_o <= eta_m - 0.04]
figures:
  - {kind: velocity-triangles, in: solution, show: [u1, u2, Vf, Vu2, beta1, beta2]}
ask:
  W: {unit: J/kg, marks: 3}
  H: {unit: m, marks: 1}
  P: {unit: kW, marks: 2}
example:
  given: {D2: 30 cm, D1: 15 cm, beta1: 30 deg, beta2: 25 deg, N: 1450 rpm, b2: 2 cm, eta_m: 82 %, eta_o: 76 %}
  answers: {W: 197.618 J/kg, H: 16.5185 m, P: 26.4256 kW}
