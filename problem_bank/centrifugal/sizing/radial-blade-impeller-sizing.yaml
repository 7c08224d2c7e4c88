title: Sizing an impeller with radial blade tips
difficulty: 2
statement: >
  A pump for the gravel pit at {{ site }} is to deliver {{ Q }} of water against a manometric head
  of {{ H }}, with a manometric efficiency of {{ eta_m }}. Its blades are radial at outlet. The water
  enters with no whirl, and crosses the impeller with a constant flow velocity of {{ Vf }}. The outlet
  width is to be {{ k_b }} times the outer diameter, and the inlet diameter {{ k_eye }} times the
  outer diameter. Ignore the thickness of the blades.
quantities:
  k_eye: {meaning: ratio of inlet diameter to outer diameter, unit: "", symbol: k_D, max: 1}
given:
  Q: 0.08 to 0.4 m^3/s step 0.01
  H: 15 to 40 m step 1
  Vf: 2.2 to 4 m/s step 0.1
  eta_m: 72 to 85 % step 1
  k_b: 0.07 to 0.14 step 0.01
  k_eye: 0.4 to 0.6 step 0.05
laws:
  - width-ratio
  - use: outlet-discharge
    without: [eye diameter used with the outlet width]
    mistakes:
      - {name: disc area used for the outlet flow area, equation: Q = pi/4*D2^2*Vf, feedback: "The water leaves through the rim of the impeller, not through its face."}
  - manometric-efficiency
  - radial-tips
  - euler-work
  - blade-speed: {u: u2, D: D2}
  - {says: The inlet diameter is a set share of the outer one., equation: D1 = k_eye*D2}
  - inlet-discharge
require: [Vf < 0.3*u2, D2 < 0.7]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf], beta2: "90 [deg]"}
ask: {D2: {unit: m, marks: 2}, b2: mm, N: {unit: rpm, marks: 3}, D1: m, b1: mm}
example:
  given: {Q: 0.3 m^3/s, H: 20 m, Vf: 3 m/s, eta_m: 80 %, k_b: 0.1, k_eye: 0.5}
  answers: {D2: 0.564190 m, b2: 0.0564190 m, N: 530.128 rpm, D1: 0.282095 m, b1: 0.112838 m}
