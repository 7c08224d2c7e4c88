title: Leakage, mechanical loss and overall efficiency
difficulty: 3
statement: |
  A pump on the trunk main at {{ site }} delivers {{ Q }} against a manometric head of {{ H }} when
  it runs at {{ N }}, with a manometric efficiency of {{ eta_m }}. Its impeller has an outer diameter
  of {{ D2 }} and an outlet width of {{ b2 }}. Water enters with no whirl and leaves along
  backward-curved blades, which make an acute angle with the tangent. Ignore their thickness.

  A further flow, equal to {{ k_leak }} of the delivered flow, leaks from the impeller outlet back
  to the eye. The mechanical losses come to {{ P_mech }}.
quantities:
  Q: delivered discharge
  Q_imp: flow through the impeller
  k_leak: {meaning: leakage as a share of the delivered flow, unit: "%", symbol: k}
  P_mech: {meaning: mechanical loss, unit: W}
given:
  N: 720, 870, 960 rpm
  Q: 400 to 900 L/s step 20
  H: {unit: m, figures: 2, from: {beta2: 20 to 34 deg step 1}}
  D2: 0.55 to 0.8 m step 0.01
  b2: 5.5 to 8 cm step 0.5
  k_leak: 3 to 7 % step 0.5
  P_mech: 10 to 24 kW step 1
  eta_m: 80 to 88 % step 1
laws:
  - blade-speed: {u: u2, D: D2}
  - share-of-euler-head
  - euler-head
  - says: The impeller carries the leakage as well as the delivered flow.
    equation: Q_imp = (1 + k_leak)*Q
    mistakes:
      - {name: recirculation ignored, equation: Q_imp = Q, feedback: "The water that leaks back passes through the impeller again, and takes power again."}
  - outlet-discharge: {Q: Q_imp}
  - outlet-blade-angle
  - impeller-power: {Q: Q_imp}
  - says: The shaft supplies the impeller and the mechanical losses.
    equation: P = P_imp + P_mech
    mistakes:
      - {name: mechanical loss left out, equation: P = P_imp, feedback: The shaft must also overcome the mechanical losses.}
  - use: overall-efficiency
    without: [water power multiplied by the efficiency, water power given as the shaft power]
    mistakes:
      - {name: recirculated flow counted as useful output, equation: eta_o = rho*g*Q_imp*H/P, feedback: Only the flow that is delivered is useful output.}
require: [0.45*u2 < Vu2 < u2, Vf < 0.3*u2, P_mech < 0.08*P]
figures:
  - {kind: velocity-triangles, in: solution, show: [u2, Vf, Vu2, beta2]}
ask: {beta2: {marks: 4}, P: {unit: kW, marks: 2}, eta_o: "%"}
example:
  given: {N: 900 rpm, Q: 800 L/s, H: 70 m, D2: 0.7 m, b2: 7 cm, k_leak: 3 %, P_mech: 14 kW, eta_m: 82 %}
  answers: {beta2: 35.1592 deg, P: 704.050 kW, eta_o: 78.0286 %}
