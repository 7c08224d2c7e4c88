title: Blade angles of an axial pump
difficulty: 3
statement: |
  An axial pump at the {{ site }} sluice delivers {{ Q }} against a head of {{ H }} when it runs at
  {{ N }}, with an overall efficiency of {{ eta_o }}. Its speed ratio, the tip speed over
  $\sqrt{2gH}$, is {{ Ku }}. Its flow ratio, the axial velocity over $\sqrt{2gH}$, is {{ Kf }}.

  The water enters with no whirl, the axial velocity is uniform, and the blades do the same work at
  every radius. Fixed diffuser vanes follow the rotor, and the water meets both without shock. For the
  blade angles, take the Euler head as equal to the delivered head. Give every angle as an acute angle
  from the tangential direction.
quantities: {H: head, Vf: axial velocity}
given:
  N: 360, 420, 480, 580, 720 rpm
  Q: 0.8 to 3 m^3/s step 0.1
  H: 3 to 8 m step 0.5
  Ku: 1.8 to 2.6 step 0.1
  Kf: 0.4 to 0.6 step 0.05
  eta_o: 76 to 88 % step 1
laws:
  - overall-efficiency
  - speed-ratio
  - flow-ratio
  - blade-speed: {u: u_tip, D: D_tip}
  - annulus-discharge
  - blade-speed: {u: u_hub, D: D_hub}
  - equal-work: {u: u_tip, Vu2: Vu2_tip}
  - inlet-triangle: {beta1: beta1_tip, u1: u_tip}
  - outlet-blade-angle: {beta2: beta2_tip, u2: u_tip, Vu2: Vu2_tip}
  - outlet-flow-angle: {alpha2: alpha2_tip, u2: u_tip, Vu2: Vu2_tip}
  - use: equal-work
    with: {u: u_hub, Vu2: Vu2_hub}
    mistakes:
      - name: tip whirl reused at the hub
        equation: Vu2_hub = Vu2_tip
        feedback: The hub moves more slowly, so it needs more whirl to do the same work.
  - inlet-triangle: {beta1: beta1_hub, u1: u_hub}
  - outlet-blade-angle: {beta2: beta2_hub, u2: u_hub, Vu2: Vu2_hub}
  - outlet-flow-angle: {alpha2: alpha2_hub, u2: u_hub, Vu2: Vu2_hub}
require: [0.4 < D_hub/D_tip < 0.7, Vu2_hub < 0.6*u_hub]
figures:
  - {kind: velocity-triangles, in: solution, caption: At the tip, show: [Vf], u: u_tip, Vu2: Vu2_tip,
     beta1: beta1_tip, beta2: beta2_tip, alpha2: alpha2_tip}
  - {kind: velocity-triangles, in: solution, caption: At the hub, show: [Vf], u: u_hub, Vu2: Vu2_hub,
     beta1: beta1_hub, beta2: beta2_hub, alpha2: alpha2_hub}
ask: {P: kW, beta1_tip: {marks: 2}, beta2_tip: deg, alpha2_tip: deg, beta1_hub: {marks: 3}, beta2_hub: deg, alpha2_hub: deg}
example:
  given: {N: 600 rpm, Q: 1.4 m^3/s, H: 5 m, Ku: 2.5, Kf: 0.5, eta_o: 83 %}
  answers:
    {P: 82.7349 kW, beta1_tip: 11.3099 deg, beta2_tip: 12.2648 deg, alpha2_tip: 68.1986 deg,
     beta1_hub: 17.1392 deg, beta2_hub: 20.8481 deg, alpha2_hub: 58.3346 deg}
