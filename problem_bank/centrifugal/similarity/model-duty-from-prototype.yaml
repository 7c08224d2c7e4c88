title: A model's duty from the prototype's
difficulty: 2
statement: >
  A pump for the waterworks at {{ site }} is to deliver {{ Q_pro }} against a head of {{ H_pro }} at
  {{ N_pro }}. Before it is built, a geometrically similar model is tested at {{ N_mod }}, at the
  corresponding operating point. The prototype is {{ scale }} times the linear size of the model.
  Take the overall efficiency of both as {{ eta_o }}.
given:
  N_pro: 360, 420, 480, 580, 720 rpm
  H_pro: 20 to 50 m step 1
  Q_pro: 0.8 to 3 m^3/s step 0.1
  scale: 3 to 6 step 0.5
  N_mod: 960, 1150, 1450, 1750 rpm
  eta_o: 76 to 88 % step 1
laws:
  - similar-head
  - similar-discharge
  - overall-efficiency: {Q: Q_mod, H: H_mod, P: P_mod}
require: [4 < H_mod < 30, "1 [kW] < P_mod < 40 [kW]"]
ask:
  H_mod: {unit: m, marks: 2}
  Q_mod: {unit: L/s, marks: 2}
  P_mod: kW
example:
  given: {N_pro: 600 rpm, H_pro: 30 m, Q_pro: 1 m^3/s, scale: 4, N_mod: 1450 rpm, eta_o: 80 %}
  answers: {H_mod: 10.9505 m, Q_mod: 0.0377604 m^3/s, P_mod: 5.07050 kW}
