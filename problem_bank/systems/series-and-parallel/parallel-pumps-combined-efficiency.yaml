title: Two unlike pumps in parallel
difficulty: 1
statement: >
  A duty pump A and a smaller pump B work in parallel at {{ site }}, against a common head of
  {{ H }}. At this head A delivers {{ Q_A }} of water at an efficiency of {{ eta_A }}, and B
  delivers {{ Q_B }} at an efficiency of {{ eta_B }}.
quantities: {Q: combined discharge, H: common head}
given:
  H: 18 to 60 m step 2
  Q_A: 60 to 140 L/s step 5
  Q_B: 10 to 26 L/s step 2
  eta_A: 76 to 86 % step 1
  eta_B: 52 to 64 % step 1
laws:
  - power-at-duty: {eta: eta_A, Q: Q_A, P: P_A}
  - power-at-duty: {eta: eta_B, Q: Q_B, P: P_B}
  - discharges-in-parallel
  - combined-efficiency
ask:
  P_A: kW
  P_B: kW
  eta_c: {unit: "%", marks: 2}
example:
  given: {H: 30 m, Q_A: 100 L/s, Q_B: 20 L/s, eta_A: 80 %, eta_B: 60 %}
  answers: {P_A: 36.7875 kW, P_B: 9.81 kW, eta_c: 75.7895 %}
