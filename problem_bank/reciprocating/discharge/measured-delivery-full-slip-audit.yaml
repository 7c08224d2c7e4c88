title: Slip of a worn pump from a measured delivery
difficulty: 1
statement: >
  {{ person }} tests a worn single-acting pump before its overhaul. The bore is {{ D }} and the
  stroke is {{ L }}. At {{ N }}, against a total static head of {{ H_st }}, the pump is measured to
  deliver {{ Q_a }}. Ignore friction, and base the theoretical power on the theoretical discharge.
quantities:
  slip: {meaning: percentage slip, unit: "%", symbol: s, max: 100 %, signed: yes}
given:
  D: 150 to 300 mm step 10
  L: 250 to 600 mm step 25
  N: 36, 42, 45, 48, 54, 60, 72 rpm
  H_st: 10 to 40 m step 1
  Q_a: {unit: m^3/s, from: {slip: 9 to 14.5 % step 0.1}}
laws:
  - piston-area
  - swept-discharge
  - slip-flow
  - says: The percentage slip compares the lost flow with the swept flow.
    equation: slip = Q_slip/Q_th
    also: [slip = 1 - Cd]
    mistakes:
      - name: slip referred to the actual discharge
        equation: slip = Q_slip/Q_a
        feedback: Slip is a share of the theoretical discharge, not of the actual one.
  - discharge-coefficient
  - theoretical-power: {H: H_st}
require: [1.2 <= L/D <= 2.5, 0.01 < slip < 0.15]
ask: {Q_th: {unit: m^3/s, marks: 2}, Q_slip: L/s, slip: "%", Cd: {}, P_th: kW}
example:
  given: {D: 220 mm, L: 500 mm, N: 60 rpm, Q_a: 0.018 m^3/s, H_st: 15 m}
  answers: {Q_th: 0.0190066 m^3/s, Q_slip: 1.00664 L/s, slip: 5.29623 %, Cd: 0.947038, P_th: 2.79683 kW}
