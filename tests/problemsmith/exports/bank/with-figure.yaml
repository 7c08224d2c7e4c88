title: A lift
statement: A pump lifts water from a sump to a tank, as the figure shows.
given:
  h_s: 2 to 5 m step 0.5
  h_d: 10 to 30 m step 1
quantities:
  h_s: {meaning: suction lift, unit: m}
  h_d: {meaning: delivery height, unit: m}
  H: {meaning: static head, unit: m}
laws:
  - {says: The two heights add., equation: H = h_s + h_d}
figures:
  - {kind: installation, in: both, show: [h_s, h_d]}
ask:
  H: m
