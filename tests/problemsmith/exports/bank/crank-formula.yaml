title: A crank
statement: A crank of radius {{ r }} turns at {{ omega }}, and is at {{ theta }} from dead centre.
symbols: [omega, r, theta]
quantities:
  omega: {meaning: angular speed, unit: rad/s}
  r: {meaning: crank radius, unit: m}
  theta: {meaning: crank angle, unit: rad}
  x: {meaning: travel, unit: m}
  v: {meaning: piston speed, unit: m/s}
laws:
  - says: The piston follows the crank pin.
    equation: x = r*(1 - cos(theta))
    mistakes:
      - {name: stroke for radius, equation: x = 2*r*(1 - cos(theta)), feedback: The radius is half the stroke.}
  - {says: Speed is the rate of travel., equation: "v = omega*diff(x, theta)"}
ask:
  x: {in_terms_of: [r, theta]}
  v: {in_terms_of: [omega, r, theta], marks: 2}
