# A negative and a very small value in a formula, a number posed as a choice, and a table that
# can follow through.
title: A rod on a cold night
statement: A rod of length {{ L }} has an expansivity of {{ alpha }}. Its temperature changes by {{ dT }}.
given:
  L: 2 to 6 m step 0.5
  alpha: 1.2e-5, 1.7e-5, 2.3e-5 1/K
  dT: -45 to -25 delta_K step 5
quantities:
  L: {meaning: length of the rod, unit: m}
  alpha: {meaning: expansivity, unit: 1/K}
  dT: {meaning: change in temperature, unit: delta_K, symbol: \Delta T, signed: yes}
  e: {meaning: strain, unit: "", symbol: \varepsilon, signed: yes}
  dL: {meaning: change in length, unit: mm, symbol: \Delta L, signed: yes}
laws:
  - {says: Strain is in proportion to the change in temperature., equation: e = alpha*dT}
  - says: Every metre changes alike.
    equation: dL = e*L
    mistakes:
      - {name: half the rod, equation: dL = e*L/2, feedback: The whole rod shrinks.}
ask:
  e: ""
  dL: {unit: mm, choices: 4}
  changes: {of: dL, unit: mm, over: {L: "1, 2 m"}}
