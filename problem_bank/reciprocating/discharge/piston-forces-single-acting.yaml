title: Piston forces in a single-acting pump
difficulty: 2
statement: >
  A single-acting pump waters an orchard at {{ site }}. It has a bore of {{ D }} and a stroke of
  {{ L }}, and its crank turns at {{ N }}. There is no slip. The suction lift is {{ h_s }} and the
  delivery head is {{ h_d }}. The efficiency of a stroke is the load that its static head puts on
  the piston, divided by the mean force that drives the piston: it is {{ eta_s }} on suction and
  {{ eta_d }} on delivery. Take 1 kgf as 9.807 N and 1 hp as 745.7 W.
quantities:
  Q_th: discharge
  eta_s: efficiency of the suction stroke
  eta_d: efficiency of the delivery stroke
  F_s: mean piston force on the suction stroke
  F_d: mean piston force on the delivery stroke
  P: power needed to drive the pump
given:
  D: 80 to 200 mm step 10
  L: 120 to 400 mm step 20
  N: 30, 36, 40, 45, 50, 60 rpm
  h_s: 3 to 6.5 m step 0.5
  h_d: 8 to 30 m step 1
  eta_s: 50 to 70 % step 5
  eta_d: 60 to 85 % step 5
laws:
  - piston-area
  - swept-discharge
  - stroke-efficiency: {eta: eta_s, H: h_s, F: F_s}
  - stroke-efficiency: {eta: eta_d, H: h_d, F: F_d}
  - power-from-stroke-forces: {F_out: F_s, F_in: F_d}
require: [1.2 <= L/D <= 2.5]
ask: {Q_th: {unit: L/min, marks: 2}, F_s: kgf, F_d: kgf, P: {unit: hp, marks: 2}}
figures:
  - {kind: reciprocating-pump, in: question, show: [D, L, h_s, h_d]}
example:
  given: {D: 10 cm, L: 20 cm, N: 40 rpm, h_s: 5 m, h_d: 10 m, eta_s: 50 %, eta_d: 60 %}
  answers: {Q_th: 62.8319 L/min, F_s: 78.5666 kgf, F_d: 130.944 kgf, P: 0.367369 hp}
