title: A draining drum
statement: A drum has a floor of {{ F }} and holds water to a depth of {{ z }}.
quantities:
  F: {meaning: floor area, unit: m^2}
  z: {meaning: depth, unit: m}
  C: {meaning: volume held, unit: m^3}
  r: {meaning: radius, unit: m}
  S: {meaning: area of a round lid, unit: m^2}
symbols: [r]
given:
  F: 3 m^2
  z: 2 m
laws:
  - {says: The walls are upright., equation: C = F*z}
  - {says: The lid is a circle., equation: S = pi*r^2}
ask:
  C: {unit: m^3, choices: 4}
  volumes: {of: C, unit: m^3, marks: 3, over: {z: 1 to 3 m step 1}}
  S: {in_terms_of: [r]}
  large: {test: "C > 5 [m^3]", prompt: "Does it hold more than five cubic metres?"}
  shape:
    prompt: Which of these shapes have upright walls?
    right: [A cylinder, A cuboid]
    wrong: [A cone, A sphere]
    explanation: Their cross-section is the same at every height.
