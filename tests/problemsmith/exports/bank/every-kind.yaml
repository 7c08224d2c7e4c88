# The data are fixed, so that the tests can hold keys worked out by hand.
title: Every kind of part
statement: >
  A tank {{ b }} wide and {{ l }} long is filled to {{ h }} in {{ t }}. It holds {{ V_max }} when full.
given:
  b: 2 m
  l: 5 m
  h: 4.58 m
  t: 100000 s
  V_max: 50 m^3
quantities:
  b: {meaning: width, unit: m}
  l: {meaning: length, unit: m}
  h: {meaning: depth, unit: m}
  t: {meaning: filling time, unit: s}
  V_max: {meaning: capacity, unit: m^3}
  A: {meaning: floor area, unit: m^2}
  V: {meaning: volume of water, unit: m^3}
  Q: {meaning: inflow, unit: m^3/s}
  f: {meaning: share that is filled, unit: "%"}
  d: {meaning: excess over the capacity, unit: m^3, signed: yes}
laws:
  - says: The floor is a rectangle.
    equation: A = b*l
  - says: The water is a prism.
    equation: V = A*h
    mistakes:
      - {name: pyramid, equation: V = A*h/3, feedback: "A prism ~ not a pyramid} #1 <b>& so on\\"}
  - {says: The inflow is steady., equation: Q = V/t}
  - {says: The share is of the capacity., equation: f = V/V_max}
  - {says: The excess is a difference., equation: d = V - V_max}
ask:
  V: {marks: 1.5, tolerance: 0.2, partial: [{within: 10%, credit: 25%}, {within: 5%, credit: 50%}]}
  Q: {tolerance: 1%, sigfigs: 3}
  f: {tolerance: 1}
  d: {tolerance: 0.1, unit_penalty: 50%}
  A: {choices: 4}
  spills: {test: V > V_max, prompt: "Does the tank spill?"}
  volumes: {of: V, marks: 2, tolerance: 1%, over: {h: "1, 2, 3 m"}}
