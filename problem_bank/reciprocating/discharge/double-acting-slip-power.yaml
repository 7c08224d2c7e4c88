title: Slip and power of a double-acting pump with a rod
difficulty: 2
statement: >
  A double-acting pump at the {{ site }} waterworks has a bore of {{ D }} and a stroke of {{ L }}.
  Its piston rod, of diameter {{ d_rod }}, passes through one end of the cylinder. At {{ N }} the
  pump is measured to deliver {{ Q_a }}, with a suction lift of {{ h_s }} and a delivery head of
  {{ h_d }}. Allow for the rod, ignore friction, and base the power on the measured discharge.
given:
  D: 120 to 300 mm step 10
  d_rod: 25, 30, 35, 40, 45, 50, 60, 70 mm
  L: 200 to 500 mm step 10
  N: 30, 35, 36, 42, 45, 48, 54, 60 rpm
  h_s: 2 to 6.5 m step 0.5
  h_d: 10 to 35 m step 0.5
  Q_a: {unit: L/s, from: {slip: 9 to 14.5 % step 0.1}}
laws:
  - piston-area
  - rod-area
  - swept-discharge-with-rod
  - {use: slip, without: [slip ignored]}
  - static-head
  - water-power
require: [1.2 <= L/D <= 2.2, 0.15 <= d_rod/D <= 0.3, 0 < slip <= 0.15]
ask:
  Q_th: {unit: L/s, marks: 2}
  slip: {unit: "%", marks: 1}
  P: {unit: W, marks: 2}
example:
  given: {D: 150 mm, d_rod: 20 mm, L: 250 mm, N: 35 rpm, h_s: 6.5 m, h_d: 14.5 m, Q_a: 4.7 L/s}
  answers: {Q_th: 5.10836 L/s, slip: 7.99396 %, P: 968.247 W}
