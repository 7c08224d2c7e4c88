title: Filling a tank
statement: A tank has a floor of {{ b }} by {{ w }} and is {{ z }} deep. A hose gives it {{ q }}.
quantities:
  b: {meaning: length of the floor, unit: m}
  w: {meaning: width of the floor, unit: m}
  z: {meaning: depth, unit: m}
  q: {meaning: flow from the hose, unit: m^3/s}
  F: {meaning: floor area, unit: m^2}
  C: {meaning: capacity, unit: m^3}
  t: {meaning: filling time, unit: s}
given:
  b: 5 to 19 m step 1
  w: 3, 4 m
  z: 2 to 9 m step 1
  q: 0.2, 0.4, 0.5 m^3/s
laws:
  - says: The floor is a rectangle.
    equation: F = b*w
    mistakes:
      - {name: perimeter for area, equation: F = b^2, feedback: The floor is not a square.}
  - {says: The walls are upright., equation: C = F*z}
  - {says: The flow is steady., equation: t = C/q}
ask:
  F: {unit: m^2, marks: 1, tolerance: 1%}
  t: {unit: s, marks: 3, tolerance: 1%}
  slow: {test: "t > 617 [s]", prompt: "Does it take more than 617 s?"}
