title: A tiny answer and a huge one
statement: A store of {{ C }} holds {{ U }}. Another holds {{ n }} times its charge.
given:
  C: 0.000000000123 F
  U: 0.0000456 V
  n: 1e32
quantities:
  C: {meaning: capacitance, unit: F}
  U: {meaning: voltage, unit: V}
  n: {meaning: ratio of the charges, unit: ""}
  q: {meaning: charge, unit: A*s}
  Q: {meaning: other charge, unit: A*s}
laws:
  - {says: Charge is in proportion to voltage., equation: q = C*U}
  - {says: The other charge is a multiple., equation: Q = n*q}
ask:
  q: {tolerance: 1%}
  Q: {tolerance: 1%}
