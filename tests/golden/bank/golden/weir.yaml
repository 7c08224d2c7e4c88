# An empirical law with its own units, and a root that is found numerically.
title: Head over a weir
difficulty: 3
statement: A weir of width {{ B }} and a notch beside it pass {{ Q }} between them.
given:
  B: 40 to 80 cm step 5
  Q: 60 to 120 L/s step 5
quantities:
  B: {meaning: width of the weir, unit: m}
  Q: {meaning: discharge, unit: L/s}
  h: {meaning: head over the crest, unit: mm}
laws:
  - says: The weir and the notch were calibrated together.
    equation: Q = 0.0184*B*h^1.5 + 0.0138*h^2.5
    units: {Q: L/s, B: cm, h: cm}
ask:
  h: mm
