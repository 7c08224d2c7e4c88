title: A crank, with every kind of part
statement: A crank of radius {{ r }} at {{ site }} turns at {{ omega }}, and stands at {{ theta }}.
units: {span: 9 in}
quantities:
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed, unit: rad/s}
  theta: {meaning: crank angle, unit: deg, max: 180 deg}
  x: {meaning: travel, unit: m}
  u: {meaning: pin speed, unit: m/s}
  v: {meaning: velocity, unit: m/s, signed: yes}
given: {r: 100 to 300 mm step 10, omega: 3 to 9 rad/s step 0.5, theta: 55 to 80 deg step 1}
laws:
  - {says: The slider follows the pin., equation: x = r*(1 - cos(theta))}
  - {says: The pin goes round., equation: u = omega*r}
  - says: The slider takes the part of the pin's velocity that lies along it.
    equation: v = u*sin(theta)
    mistakes: [{name: cosine for sine, equation: v = u*cos(theta), feedback: It starts from rest.}]
ask:
  x: {unit: mm, tolerance: 3%, unit_penalty: 25%, partial: [{within: 10%, credit: 50%}]}
  u: {choices: 3}
  fast: {test: v > 1, prompt: "Is the slider faster than 1 m/s?"}
  rule: {of: v, in_terms_of: [omega, r, theta]}
  speeds: {of: v, over: {theta: 0 to 90 deg step 45}}
  rest: {prompt: "Where is the slider at rest?", right: [At 0°, At 180°], wrong: [At 90°], explanation: It turns round there.}
