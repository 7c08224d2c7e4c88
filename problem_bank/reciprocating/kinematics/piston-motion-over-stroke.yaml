title: Travel, velocity and acceleration of a piston
difficulty: 1
statement: >
  The crank of a pump in the laboratory at {{ site }} has a radius of {{ r }} and turns steadily at
  {{ N }}. The connecting rod is long enough for the piston's motion to be simple harmonic. Consider
  the instant at which the crank has turned through {{ theta }} from the dead centre where the
  stroke starts. Count the direction of that stroke as positive.
quantities:
  theta: {max: 180 deg}
  x_frac: {meaning: fraction of the stroke that the piston has covered, unit: "", symbol: k_x}
given:
  r: 0.06 to 0.3 m step 0.01
  N: 24, 30, 36, 40, 45, 50, 60, 72, 90 rpm
  theta: 25, 35, 40, 50, 55, 65, 70, 110, 115, 125, 130, 140, 145, 155 deg
laws:
  - piston-travel
  - stroke-from-crank
  - says: The fraction compares the travel with the whole stroke.
    equation: x_frac = x/L
  - angular-speed
  - piston-velocity
  - piston-acceleration
ask:
  x_frac: {}
  v_p: m/s
  acc_p: m/s^2
  fractions: {of: x_frac, varies: no, over: {theta: 0 to 180 deg step 30}}
  velocities: {of: v_p, unit: m/s, over: {theta: 0 to 180 deg step 30}}
  accelerations: {of: acc_p, unit: m/s^2, over: {theta: 0 to 180 deg step 30}}
figures:
  - {kind: plot, in: solution, x: theta, y: v_p, to: "180 [deg]", curve: omega*r*sin(theta), x1: theta, y1: v_p}
example:
  given: {r: 0.15 m, N: 40 rpm, theta: 30 deg}
  answers:
    x_frac: 0.0669873
    v_p: 0.314159 m/s
    acc_p: 2.27929 m/s^2
    fractions: [0, 0.0669873, 0.25, 0.5, 0.75, 0.933013, 1]
    velocities: [0, 0.314159, 0.544140, 0.628319, 0.544140, 0.314159, 0]
    accelerations: [2.63189, 2.27929, 1.31595, 0, -1.31595, -2.27929, -2.63189]
