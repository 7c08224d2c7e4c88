title: Work of the two strokes of a double-acting pump
difficulty: 2
statement: >
  A double-acting pump drains a quarry at {{ site }}. It has a bore of {{ D }} and a stroke of
  {{ L }}, and its crank turns at {{ N }}. The piston rod, of diameter {{ d_rod }}, passes through
  one end of the cylinder only, and must be allowed for. The suction lift is {{ h_s }} and the
  delivery head is {{ h_d }}. Ignore slip and all other losses, and take 1 hp as 745.7 W.
quantities:
  Q_th: discharge
  F_out: piston force while the rod side delivers
  F_in: piston force while the full face delivers
  P_th: driving power averaged over a revolution
given:
  D: 140 to 260 mm step 10
  d_rod: 40, 45, 50, 55, 60, 65, 70, 80 mm
  L: 200 to 500 mm step 20
  N: 30, 36, 40, 45, 50, 60 rpm
  h_s: 2 to 6 m step 0.5
  h_d: 20 to 60 m step 2
laws:
  - piston-area
  - rod-area
  - swept-discharge-with-rod
  - says: On one stroke the full face draws water in, while the ring round the rod drives water out.
    equation: F_out = rho*g*(A*h_s + (A - A_rod)*h_d)
  - says: On the other stroke the two faces change places.
    equation: F_in = rho*g*((A - A_rod)*h_s + A*h_d)
  - use: power-from-stroke-forces
    with: {P: P_th}
    mistakes:
      - name: larger force applied to both strokes
        equation: P_th = 2*max(F_out, F_in)*L*N
        feedback: The rod makes the two forces differ, and the mean power needs the work of each.
require: [1.2 <= L/D <= 2.2, 0.25 <= d_rod/D <= 0.38]
ask:
  Q_th: {unit: L/min, marks: 2}
  P_th: {unit: hp, marks: 3, prompt: "By adding the work of the two strokes, find the mean driving power."}
figures:
  - {kind: reciprocating-pump, in: question, acting: double, show: [D, L, d_rod, h_s, h_d]}
example:
  given: {D: 20 cm, d_rod: 5 cm, L: 30 cm, N: 50 rpm, h_s: 5 m, h_d: 10 m}
  answers: {Q_th: 913.025 L/min, P_th: 3.00281 hp}
