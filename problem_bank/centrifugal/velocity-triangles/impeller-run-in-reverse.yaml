title: An impeller turned the wrong way
difficulty: 3
statement: |
  A pump at {{ site }} has an impeller of outer diameter {{ D2 }}, which runs at {{ N }}. Its blades
  curve backwards, at {{ beta2 }} to the tangent at outlet, and the flow velocity is {{ phi }} times
  the outlet blade speed.

  After a wiring fault the motor turns the wrong way, so that the blades act as forward-curved ones.
  Assume that the speed and the flow velocity are unchanged, and that in both cases the water enters
  with no whirl and leaves along the blades.
quantities:
  Vu2_a: outlet whirl in normal rotation
  Vu2_b: outlet whirl in reversed rotation
  V2_a: absolute outlet velocity in normal rotation
  V2_b: absolute outlet velocity in reversed rotation
  beta2_b: {meaning: outlet blade angle in reversed rotation, unit: deg, max: 180 deg}
  power_ratio: {meaning: ratio of the reversed impeller power to the normal one, unit: "", symbol: r_P}
  velocity_ratio: {meaning: ratio of the reversed absolute outlet velocity to the normal one, unit: "", symbol: r_V}
given:
  beta2: 20 to 50 deg step 0.5
  N: 960, 1150, 1440, 1750 rpm
  D2: 0.22 to 0.4 m step 0.02
  phi: 0.15 to 0.3 step 0.002
laws:
  - {use: blade-speed, with: {u: u2, D: D2}, without: [diameter used as the radius]}
  - flow-velocity-ratio
  - {use: outlet-whirl, with: {Vu2: Vu2_a}, without: [blade curved the wrong way]}
  - says: Reversed, the blades lean forwards by the same angle, so the relative velocity adds to the whirl.
    equation: Vu2_b = u2 + Vf/tan(beta2)
    mistakes:
      - {name: reversed blades treated as radial, equation: Vu2_b = u2, feedback: "The reversed blades lean forwards, so the whirl exceeds the blade speed."}
  - outlet-velocity: {V2: V2_a, Vu2: Vu2_a}
  - outlet-velocity: {V2: V2_b, Vu2: Vu2_b}
  - says: The discharge and the blade speed are unchanged, so by Euler's equation the power varies as the whirl.
    equation: power_ratio = Vu2_b/Vu2_a
    mistakes:
      - {name: power taken in proportion to the outlet kinetic energy, equation: power_ratio = (V2_b/V2_a)^2, feedback: The impeller raises the pressure too. Its whole work is given by Euler's equation.}
  - says: The reversed velocity is compared with the normal one.
    equation: velocity_ratio = V2_b/V2_a
    mistakes:
      - {name: whirl ratio given as the velocity ratio, equation: velocity_ratio = Vu2_b/Vu2_a, feedback: Each absolute velocity includes the flow velocity as well as the whirl.}
  - {says: "Reversed, the blade angle is measured from the opposite tangent.", equation: "beta2_b = 180 [deg] - beta2"}
require: [Vu2_a > 0.35*u2]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, beta2], Vu2: Vu2_a, V2: V2_a, caption: Normal rotation}
  - {kind: velocity-triangles, in: solution, show: [u2, Vf], Vu2: Vu2_b, V2: V2_b, beta2: beta2_b, caption: Reversed rotation}
ask: {power_ratio: {marks: 4}, velocity_ratio: {marks: 2}}
example:
  given: {beta2: 40 deg, N: 1440 rpm, D2: 0.3 m, phi: 0.2}
  answers: {power_ratio: 1.62588, velocity_ratio: 1.59295}
