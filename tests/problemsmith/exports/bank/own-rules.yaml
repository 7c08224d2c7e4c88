title: Figures, a count and a direction
statement: A cart with {{ a }} crates of {{ b }} bolts goes {{ s }} in {{ t }}, {{ phi }} short of a turn.
quantities:
  a: {meaning: number of crates, unit: "", whole: yes}
  b: {meaning: number of bolts in a crate, unit: "", whole: yes}
  n: {meaning: number of bolts, unit: "", whole: yes}
  s: {meaning: distance, unit: m}
  t: {meaning: time, unit: s}
  v: {meaning: speed, unit: m/s}
  w: {meaning: speed on the way back, unit: m/s}
  phi: {meaning: angle still to go, unit: deg}
  theta: {meaning: direction, unit: deg, max: 360 deg}
given: {a: 39, b: 49, s: 14 m, t: 9 s, phi: 6 deg}
laws:
  - {says: The crates are alike., equation: n = a*b}
  - {says: Speed is distance over time., equation: v = s/t}
  - {says: It comes back more slowly., equation: w = 0.65*v}
  - {says: A turn is 360°., equation: "theta = 360 [deg] - phi"}
ask:
  n: ""
  v: {sigfigs: 2}
  w: {tolerance: 2 sf}
  theta: {tolerance: 1 deg}
