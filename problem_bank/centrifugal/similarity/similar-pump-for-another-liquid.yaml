title: A similar pump for another liquid
difficulty: 3
statement: |
  Pump A at the {{ site }} depot handles {{ liquid_a }} of density {{ rho_a }}. It delivers {{ Q_a }}
  with a pressure rise of {{ dp }}, at an overall efficiency of {{ eta_o }}.

  Pump B is to give the same pressure rise with {{ liquid_b }} of density {{ rho_b }}. It is
  geometrically similar to A, but of a different size. It runs at the same speed as A, at the
  corresponding operating point and with the same efficiency.
quantities:
  size_ratio: {meaning: ratio of the size of B to that of A, unit: "", symbol: \lambda}
  rho_a: {meaning: density of the liquid in pump A, unit: kg/m^3, symbol: \rho_A}
  rho_b: {meaning: density of the liquid in pump B, unit: kg/m^3, symbol: \rho_B}
  Q_a: {meaning: discharge of pump A, symbol: Q_A}
  Q_b: {meaning: discharge of pump B, symbol: Q_B}
  H_a: {meaning: head of pump A, symbol: H_A}
  H_b: {meaning: head of pump B, symbol: H_B}
  P_a: {meaning: shaft power of pump A, symbol: P_A}
  P_b: {meaning: shaft power of pump B, symbol: P_B}
given: {Q_a: 30 to 120 L/s step 5, dp: 200 to 500 kPa step 20, eta_o: 66 to 82 % step 1}
together:
  liquids:
    - {liquid_a: brine, rho_a: 1190 kg/m^3, liquid_b: petrol, rho_b: 720 kg/m^3}
    - {liquid_a: sea water, rho_a: 1030 kg/m^3, liquid_b: kerosene, rho_b: 800 kg/m^3}
    - {liquid_a: fresh water, rho_a: 1000 kg/m^3, liquid_b: methanol, rho_b: 790 kg/m^3}
    - {liquid_a: diesel, rho_a: 840 kg/m^3, liquid_b: brine, rho_b: 1190 kg/m^3}
    - {liquid_a: petrol, rho_a: 720 kg/m^3, liquid_b: fresh water, rho_b: 1000 kg/m^3}
    - {liquid_a: ethanol, rho_a: 790 kg/m^3, liquid_b: sea water, rho_b: 1030 kg/m^3}
laws:
  - pressure-rise-as-head: {rho: rho_a, H: H_a}
  - use: pressure-rise-as-head
    with: {rho: rho_b, H: H_b}
    mistakes:
      - {name: same head assumed, equation: H_b = H_a, feedback: "The pressure rises are equal, so liquids of different density need different heads."}
  - says: At one speed, similar pumps develop heads in proportion to the square of their size.
    equation: H_b/H_a = size_ratio^2
  - says: At one speed, similar pumps deliver in proportion to the cube of their size.
    equation: Q_b/Q_a = size_ratio^3
    mistakes:
      - {name: discharge assumed unchanged, equation: Q_b = Q_a, feedback: "Pump B differs in size, so at the same speed it delivers a different flow."}
      - {name: discharge scaled with the square of size, equation: Q_b/Q_a = size_ratio^2, feedback: "The flow area grows as the square of the size, and the velocities grow with the size too."}
  - overall-efficiency: {rho: rho_a, Q: Q_a, H: H_a, P: P_a}
  - overall-efficiency: {rho: rho_b, Q: Q_b, H: H_b, P: P_b}
ask:
  P_a: {unit: kW, marks: 2}
  P_b: {unit: kW, marks: 4}
  needs_more_power: {test: P_b > P_a, prompt: "Does pump B need a more powerful drive than pump A?"}
example:
  given: {rho_a: 1190 kg/m^3, Q_a: 60 L/s, dp: 300 kPa, rho_b: 700 kg/m^3, eta_o: 70 %}
  answers: {P_a: 25.7143 kW, P_b: 56.9965 kW, needs_more_power: yes}
