title: Reading the operating point from a chart
difficulty: 1
statement: >
  The chart shows the curve of a water pump at {{ site }}, and the system curve of the pipeline that it
  feeds. At the operating point the pump's efficiency is {{ eta }}. Read the chart to the nearest
  1 L/s and the nearest 0.5 m.
quantities:
  h_L: {meaning: head lost in the pipeline at the operating point, unit: m}
given:
  H0: 38 to 48 m step 1
  a: 3200 to 5000 s^2/m^5 step 200
  H_st: 10 to 24 m step 1
  k: 2500 to 8000 s^2/m^5 step 250
  eta: 66 to 84 % step 1
laws:
  - pump-curve
  - system-curve
  - says: The system curve starts at the static lift, and rises above it by the losses.
    equation: H = H_st + h_L
    mistakes:
      - name: whole head taken as the loss
        equation: h_L = H
        feedback: Part of the head is static lift, which the system curve shows at no flow.
  - power-at-duty
require: [0.62 < H/H0 < 0.85, h_L > 10]
ask:
  Q: {unit: L/s, tolerance: 2}   # one small square of the grid each way
  H: {unit: m, tolerance: 1}
  h_L: {unit: m, tolerance: 1.5}
  P: {unit: kW, marks: 2, tolerance: 10%}
figures:
  - {kind: pump-curves, in: question, read: yes, pump: H0 - a*Q^2, system: H_st + k*Q^2, Q_max: "80 [L/s]"}
  - kind: pump-curves
    in: solution
    read: yes
    pump: H0 - a*Q^2
    system: H_st + k*Q^2
    Q_max: 80 [L/s]
    Q_op: Q
    H_op: H
    caption: Read the point where the curves cross. The working confirms it from the equations that were plotted.
example:
  given: {H0: 44 m, a: 4000 s^2/m^5, H_st: 19 m, k: 6000 s^2/m^5, eta: 75 %}
  answers: {Q: 50 L/s, H: 34 m, h_L: 15 m, P: 22.236 kW}
