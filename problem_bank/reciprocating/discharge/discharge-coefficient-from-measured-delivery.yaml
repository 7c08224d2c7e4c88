title: Coefficient of discharge from a measured delivery
difficulty: 1
statement: >
  An old single-acting pump at {{ site }} raises canal water through a total static head of
  {{ H_st }}. It has a bore of {{ D }} and a stroke of {{ L }}, and runs at {{ N }}. A weir at the
  outlet shows that it delivers {{ Q_a }}. Ignore friction, and base the theoretical power on the
  theoretical discharge.
quantities:
  slip: {meaning: percentage slip, signed: yes}
given:
  D: 180 to 350 mm step 10
  L: 300 to 600 mm step 25
  N: 30, 36, 42, 45, 48, 54, 60 rpm
  H_st: 8 to 25 m step 1
  Q_a: {unit: m^3/s, from: {slip: 9 to 14.5 % step 0.1}}
laws:
  - piston-area
  - swept-discharge
  - {use: slip, without: [slip ignored], also: [slip = 1 - Cd]}
  - discharge-coefficient
  - theoretical-power: {H: H_st}
require: [1.2 <= L/D <= 2.5, 0.01 < slip < 0.15]
ask: {slip: {unit: "%", marks: 3}, Cd: {}, P_th: {unit: kW, marks: 2}}
example:
  given: {D: 250 mm, L: 500 mm, N: 55 rpm, Q_a: 0.02 m^3/s, H_st: 16 m}
  answers: {slip: 11.1047 %, Cd: 0.888953, P_th: 3.53135 kW}
