title: A prototype's duty from a model test
difficulty: 2
statement: |
  {{ company }} tests a model of a large water-supply pump. At {{ N_mod }} the model develops a head
  of {{ H_mod }} and takes a shaft power of {{ P_mod }}, with an overall efficiency of {{ eta_o_mod }}.

  The prototype is geometrically similar, and {{ scale }} times the linear size of the model. It is
  to develop a head of {{ H_pro }} with the same head and flow coefficients as the model. Being larger,
  it is expected to reach an overall efficiency of {{ eta_o_pro }}.
quantities:
  eta_o_mod: {meaning: overall efficiency of the model, symbol: '\eta_{o,m}'}
  eta_o_pro: {meaning: overall efficiency of the prototype, symbol: '\eta_{o,p}'}
given:
  N_mod: 720, 960, 1150, 1450 rpm
  H_mod: 6 to 14 m step 0.5
  P_mod: 3 to 12 kW step 0.5
  eta_o_mod: 74 to 82 % step 1
  scale: 3 to 6 step 0.5
  H_pro: 24 to 60 m step 2
  eta_o_pro: 84 to 90 % step 1
laws:
  - overall-efficiency: {eta_o: eta_o_mod, Q: Q_mod, H: H_mod, P: P_mod}
  - similar-head
  - similar-discharge
  - use: overall-efficiency
    with: {eta_o: eta_o_pro, Q: Q_pro, H: H_pro, P: P_pro}
    mistakes:
      - name: model efficiency kept for the prototype
        equation: eta_o_mod = rho*g*Q_pro*H_pro/P_pro
        feedback: The prototype has its own, higher efficiency.
require: ["200 [rpm] < N_pro < 750 [rpm]", "P_pro < 4000 [kW]"]
ask:
  N_pro: {unit: rpm, marks: 2}
  Q_pro: {unit: m^3/s, marks: 3}
  P_pro: kW
example:
  given: {N_mod: 600 rpm, H_mod: 8 m, P_mod: 5 kW, eta_o_mod: 80 %, scale: 5, H_pro: 40 m, eta_o_pro: 85 %}
  answers: {N_pro: 268.328 rpm, Q_pro: 2.84922 m^3/s, P_pro: 1315.33 kW}
