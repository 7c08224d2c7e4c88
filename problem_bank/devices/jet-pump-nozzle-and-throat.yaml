title: Sizing the nozzle and throat of a small jet pump
difficulty: 1
statement: >
  {{ person }} is building a small jet pump for a well. The nozzle is to pass a driving flow of
  {{ Q }}, with a drop in head of {{ H_n }} across it. Its coefficient of velocity is {{ C_v }},
  the jet does not contract, and the velocity of approach can be ignored. By a rule of thumb for
  small pumps, the throat has the same diameter as the nozzle and is six diameters long.
quantities:
  Q: driving flow
  v: velocity of the jet
  d: diameter of the nozzle
  H_n: {meaning: drop in head across the nozzle, unit: m}
  v_i: {meaning: ideal velocity of the jet, unit: m/s}
  C_v: {meaning: coefficient of velocity, unit: "", max: 1}
  l_t: {meaning: length of the throat, unit: m}
given:
  Q: 20 to 80 L/min step 2
  H_n: 18 to 45 m step 1
  C_v: 0.92 to 0.97 step 0.01
laws:
  - says: An ideal nozzle turns the whole drop in head into velocity head.
    equation: H_n = v_i^2/(2*g)
  - says: Friction in the nozzle slows the real jet a little.
    equation: v = C_v*v_i
    mistakes:
      - name: coefficient of velocity left out
        equation: v = v_i
        feedback: Friction makes the real jet slower than the ideal one.
  - flow-in-a-bore
  - says: The throat is as wide as the nozzle, and six diameters long.
    equation: l_t = 6*d
ask:
  v: m/s
  d: {unit: mm, marks: 2}
  l_t: mm
example:
  given: {Q: 40 L/min, H_n: 30 m, C_v: 0.95}
  answers: {v: 23.048 m/s, d: 6.06866 mm, l_t: 36.4119 mm}
