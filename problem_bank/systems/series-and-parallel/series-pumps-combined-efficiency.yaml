title: Two unlike pumps in series
difficulty: 1
statement: >
  A main pump A and a booster B work in series at {{ site }}, and pass {{ Q }} of water. At this
  discharge A gives a head of {{ H_A }} at an efficiency of {{ eta_A }}, and B gives a head of
  {{ H_B }} at an efficiency of {{ eta_B }}.
quantities: {Q: discharge, H: combined head}
given:
  Q: 20 to 90 L/s step 5
  H_A: 40 to 80 m step 2
  H_B: 8 to 18 m step 1
  eta_A: 76 to 86 % step 1
  eta_B: 52 to 64 % step 1
laws:
  - power-at-duty: {eta: eta_A, H: H_A, P: P_A}
  - power-at-duty: {eta: eta_B, H: H_B, P: P_B}
  - heads-in-series
  - combined-efficiency
ask:
  P_A: kW
  P_B: kW
  eta_c: {unit: "%", marks: 2}
example:
  given: {Q: 50 L/s, H_A: 60 m, H_B: 12 m, eta_A: 82 %, eta_B: 58 %}
  answers: {P_A: 35.8902 kW, P_B: 10.1483 kW, eta_c: 76.7097 %}
