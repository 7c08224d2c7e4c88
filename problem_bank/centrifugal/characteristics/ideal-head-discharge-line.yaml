title: The ideal head–discharge line
difficulty: 2
statement: |
  An impeller made by {{ company }} has an outer diameter of {{ D2 }} and an outlet width of {{ b2 }},
  and runs at {{ N }}. Its blades curve backwards, at {{ beta2 }} to the tangent at outlet, and their
  thickness may be ignored. With no inlet whirl, slip or losses, its head is the Euler head, which
  follows the straight line $H_e = k_1 - k_2 Q$. Its design discharge is {{ Q }}.
quantities:
  Q: design discharge
  H_e: ideal head at the design discharge
given:
  D2: 0.28 to 0.38 m step 0.01
  b2: 20 to 32 mm step 1
  N: 1150, 1450, 1750 rpm
  beta2: 22 to 35 deg step 1
  Q: 65, 70, 75, 85, 90, 95 L/s
laws:
  - blade-speed: {u: u2, D: D2}
  - says: With no flow the whirl equals the blade speed, and Euler's equation gives the head.
    equation: k1 = u2^2/g
    mistakes:
      - {name: Euler head divided by 2g, equation: k1 = u2^2/(2*g), feedback: "The Euler head is work per unit weight, not a velocity head, so it has no factor of a half."}
  - says: The water leaves through the rim of the impeller.
    equation: A_f = pi*D2*b2
  - says: A discharge $Q$ takes $Q/(A_f \tan\beta_2)$ from the whirl, and Euler's equation multiplies that by $u_2/g$.
    equation: k2 = u2/(g*A_f*tan(beta2))
    mistakes:
      - {name: flow velocity multiplied by the tangent, equation: k2 = u2*tan(beta2)/(g*A_f), feedback: "With the blade angle taken from the tangent, the flow velocity is divided by $\\tan\\beta_2$."}
  - ideal-head-line
require: [0.55 < H_e/k1 < 0.85]
figures:
  - {kind: plot, in: solution, x: {name: Q, meaning: discharge, unit: L/s}, y: {name: H_e, meaning: ideal head},
     to: 1.5*Q, curve: k1 - k2*Q, x1: Q, y1: H_e}
ask:
  k1: {unit: m, marks: 2, prompt: "Find $k_1$, the ideal head at no flow."}
  k2: {unit: s/m^2, marks: 2, prompt: "Find $k_2$, for a head in metres and a discharge in m³/s."}
  H_e: m
  heads: {of: H_e, unit: m, marks: 2, over: {Q: 20 to 100 L/s step 20}, prompt: Tabulate the ideal head at these other discharges.}
example:
  given: {D2: 0.32 m, b2: 25 mm, N: 1450 rpm, beta2: 25 deg, Q: 85 L/s}
  answers: {k1: 60.1678 m, k2: 211.317 s/m^2, H_e: 42.2058 m, heads: [55.9415, 51.7151, 47.4888, 43.2624, 39.0361]}
