title: Speed at which delivery ends at atmospheric pressure
difficulty: 2
statement: >
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} works in simple harmonic
  motion, with no air vessel. Its delivery pipe, of length {{ l_d }} and diameter {{ d_d }}, rises
  {{ h_d }} to an open tank. {{ person }} raises the speed until a gauge on the cylinder falls just
  to atmospheric pressure at the end of each delivery stroke. At that speed, consider also
  the instant at which the crank has turned through {{ theta }} from the start of delivery.
quantities:
  theta: {meaning: crank angle, unit: deg, max: 180 deg}
  h_ad_theta: {meaning: acceleration head in the delivery pipe at that crank angle, unit: m, symbol: 'h_{a\theta}', signed: yes}
given:
  D: 90 to 160 mm step 10
  L: 140 to 300 mm step 10
  h_d: 10 to 24 m step 1
  d_d: 50, 65, 80, 100 mm
  l_d: 18 to 45 m step 1
  theta: 20, 25, 30, 35, 55, 60, 65, 70 deg
laws:
  - says: As delivery ends the gauge head in the cylinder is the static head less the acceleration head, and here it is zero.
    equation: h_ad = h_d
    mistakes:
      - name: cylinder head set to absolute zero instead of atmospheric
        equation: h_ad = 10.3 [m] + h_d
        feedback: The atmosphere acts on the outlet too, so it cancels when the cylinder is at atmospheric pressure.
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - acceleration-head: {h_a: h_ad, l: l_d, a: a_d}
  - angular-speed
  - says: The acceleration head follows the piston's acceleration, which goes as $\cos\theta$.
    equation: h_ad_theta = h_ad*cos(theta)
    mistakes:
      - name: sine used for the acceleration
        equation: h_ad_theta = h_ad*sin(theta)
        feedback: The acceleration is greatest at dead centre, where the angle is zero.
require: [1.2 <= L/D <= 2.2, d_d < D, l_d >= h_d + 2, "24 [rpm] <= N <= 100 [rpm]"]
ask: {N: {unit: rpm, marks: 4}, h_ad_theta: m}
figures:
  - {kind: indicator-diagram, in: solution, show: [h_d, h_ad, L]}
example:
  given: {D: 90 mm, L: 160 mm, h_d: 15 m, d_d: 90 mm, l_d: 22 m, theta: 30 deg}
  answers: {N: 87.3163 rpm, h_ad_theta: 12.9904 m}
