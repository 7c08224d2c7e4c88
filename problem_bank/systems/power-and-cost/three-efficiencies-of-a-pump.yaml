title: Manometric, volumetric and mechanical efficiencies together
difficulty: 2
statement: >
  A centrifugal pump at {{ site }} delivers {{ Q }} of water at a manometric head of {{ H }}. Its
  impeller supplies an Euler head of {{ H_e }}, both to the water delivered and to a further
  {{ Q_L }} that leaks back to the eye. Friction in the bearings, at the gland and on the discs
  leaves a mechanical efficiency of {{ eta_mech }}.
quantities:
  Q: discharge delivered
  H: manometric head
  H_e: {meaning: Euler head, unit: m}
  Q_L: {meaning: leakage, unit: m^3/s}
  eta_man: {meaning: manometric efficiency, unit: "%", max: 100 %}
  eta_vol: {meaning: volumetric efficiency, unit: "%", max: 100 %}
  eta_mech: {meaning: mechanical efficiency, unit: "%", max: 100 %}
  eta_o: overall efficiency
given:
  Q: 20 to 80 L/s step 2
  H: 20 to 50 m step 1
  H_e: {unit: m, from: {eta_man: 76 to 90 % step 1}}
  Q_L: 1 to 5 L/s step 0.2
  eta_mech: 90 to 96 % step 1
laws:
  - says: The manometric efficiency is the share of the Euler head that the water keeps.
    equation: eta_man = H/H_e
  - says: The volumetric efficiency is the share of the impeller's flow that is delivered.
    equation: eta_vol = Q/(Q + Q_L)
  - says: Each loss takes its share of what the last one left, so the efficiencies multiply.
    equation: eta_o = eta_man*eta_vol*eta_mech
    mistakes:
      - name: leakage left out of the overall efficiency
        equation: eta_o = eta_man*eta_mech
        feedback: The work done on the water that leaks back is lost too.
      - name: efficiencies averaged
        equation: eta_o = (eta_man + eta_vol + eta_mech)/3
        feedback: The losses come one after another, so the whole is less efficient than any part.
  - power-at-duty: {eta: eta_o}
require: [0.04 < Q_L/Q < 0.09]
ask: {eta_man: "%", eta_vol: "%", eta_o: "%", P: {unit: kW, marks: 2}}
example:
  given: {Q: 50 L/s, H: 32 m, H_e: 38.5 m, Q_L: 3 L/s, eta_mech: 94 %}
  answers: {eta_man: 83.1169 %, eta_vol: 94.3396 %, eta_o: 73.7074 %, P: 21.295 kW}
