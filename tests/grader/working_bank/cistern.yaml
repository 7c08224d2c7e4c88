title: Filling a cistern
statement: >
  A cistern has a floor of {{ b }} by {{ w }} and is {{ z }} deep. A hose gives it {{ q }} of an oil
  whose density is {{ d }}.
quantities:
  b: {meaning: length of the floor, unit: m}
  w: {meaning: width of the floor, unit: m}
  z: {meaning: depth, unit: m}
  q: {meaning: flow from the hose, unit: m^3/s}
  d: {meaning: density of the oil, unit: kg/m^3}
  half_width: {meaning: half of the width, unit: m, symbol: a}
  level: {meaning: level when full, unit: m, symbol: h}
  F: {meaning: floor area, unit: m^2}
  C: {meaning: capacity, unit: m^3}
  t_hose: {meaning: time for which the hose runs, unit: s}
  t: {meaning: filling time, unit: s}
  M: {meaning: mass of the oil, unit: kg}
  g_twice: {meaning: twice the acceleration of gravity, unit: m/s^2, symbol: G}
  W: {meaning: weight of the oil, unit: kN}
given:
  b: 11 to 19 m step 1
  w: 4 to 9 m step 1
  z: 2 to 9 m step 0.5
  q: 0.2 to 0.8 m^3/s step 0.1
  d: 700 to 900 kg/m^3 step 10
laws:
  - {says: The floor is symmetrical., equation: half_width = w/2}
  - says: The floor is a rectangle.
    equation: F = 2*b*half_width
    mistakes:
      - {name: square floor, equation: F = b^2, feedback: The floor is not a square.}
  - {says: It is filled to the brim., equation: level = z}
  - {says: The walls are upright., equation: C = F*level}
  - {says: The flow is steady., equation: t_hose = C/q}
  - {says: The hose is never turned off., equation: t = t_hose}
  - {says: Mass is density times volume., equation: M = d*C}
  - {says: This uses none of the data., equation: g_twice = 2*g}
  - {says: Weight is mass times gravity., equation: W = M*g_twice/2}
ask:
  t: {unit: s, marks: 4}
  W: {unit: kN, marks: 2}
