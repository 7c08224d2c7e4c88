# Formulas with and without a derivative, a table, and an angle in degrees.
title: A crank and its piston
statement: A crank of radius {{ r }} turns at {{ omega }}, and stands at {{ theta }} from dead centre.
given:
  r: 100 to 200 mm step 10
  omega: 4 to 9 rad/s step 0.5
  theta: 20, 35, 50 deg
quantities:
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed, unit: rad/s}
  theta: {meaning: crank angle, unit: deg}
  x: {meaning: travel of the piston, unit: m}
  v: {meaning: speed of the piston, unit: m/s}
laws:
  - says: The piston follows the crank pin.
    equation: x = r*(1 - cos(theta))
    mistakes:
      - {name: travel from mid-stroke, equation: x = r*cos(theta), feedback: Travel starts at dead centre.}
  - says: Speed is the rate of travel.
    equation: v = omega*diff(x, theta)
ask:
  travel: {of: x, in_terms_of: [r, theta]}
  speed: {of: v, in_terms_of: [omega, r, theta], marks: 2}
  speeds: {of: v, unit: m/s, over: {theta: 30 to 90 deg step 30}, marks: 1.5}
