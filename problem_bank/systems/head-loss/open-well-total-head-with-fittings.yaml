title: Total head and power of a pump on an open well
difficulty: 2
statement: |
  A direct-driven centrifugal pump with an efficiency of {{ eta }} draws {{ Q }} from an open well
  at {{ site }}. It stands {{ h_s }} above the water level while pumping, and discharges freely
  into a stand pipe through an outlet {{ h_d }} above the pump.

  The suction pipe has a bore of {{ d_s }}, a length of {{ l_s }} and a friction slope (head lost
  over pipe length) of {{ i_s }}. It has a strainer with a loss coefficient of {{ K_strainer }},
  a foot valve with one of {{ K_foot }}, and a bend that loses {{ h_bend_s }}.

  The delivery pipe has a bore of {{ d_d }}, a length of {{ l_d }} and a friction slope of
  {{ i_d }}. It has {{ n_bends }} bends that each lose {{ h_bend_d }}, a gate valve that loses
  {{ h_gate }}, and a reflux valve with a loss coefficient of {{ K_reflux }}.

  Include the velocity head at the outlet in the total head. Take 1 hp as 745.7 W.
quantities:
  H: total head
  P: brake power
  i_s: {meaning: friction slope of the suction pipe, unit: "%"}
  i_d: {meaning: friction slope of the delivery pipe, unit: "%"}
  h_bend_s: {meaning: loss in the suction bend, unit: m, symbol: "h_{bs}"}
  h_bend_d: {meaning: loss in each delivery bend, unit: m, symbol: "h_{bd}"}
  h_gate: {meaning: loss in the gate valve, unit: m, symbol: "h_{gv}"}
  n_bends: {meaning: number of delivery bends, unit: "", symbol: n, whole: yes}
  K_reflux: {meaning: loss coefficient of the reflux valve, unit: "", symbol: "K_{rv}"}
given:
  eta: 60 to 80 % step 1
  h_s: 1.5 to 3.5 m step 0.25
  l_s: 3.5 to 6 m step 0.5
  K_strainer: 0.95
  K_foot: 0.8
  h_d: 3 to 9 m step 0.5
  l_d: 6 to 16 m step 1
  n_bends: 2, 3, 4
  K_reflux: 0.8
together:  # tabulated losses hold for one flow in one pair of pipes
  pipework:
    - {Q: 6 L/s, d_s: 5 cm, i_s: 24 %, h_bend_s: 0.19 m, d_d: 5 cm, i_d: 24 %, h_bend_d: 0.19 m, h_gate: 0.1 m}
    - {Q: 10 L/s, d_s: 6.5 cm, i_s: 17 %, h_bend_s: 0.18 m, d_d: 6 cm, i_d: 26 %, h_bend_d: 0.26 m, h_gate: 0.13 m}
    - {Q: 15 L/s, d_s: 8 cm, i_s: 13 %, h_bend_s: 0.18 m, d_d: 7 cm, i_d: 26 %, h_bend_d: 0.31 m, h_gate: 0.15 m}
    - {Q: 16 L/s, d_s: 8 cm, i_s: 15 %, h_bend_s: 0.21 m, d_d: 8 cm, i_d: 15 %, h_bend_d: 0.21 m, h_gate: 0.1 m}
    - {Q: 18 L/s, d_s: 8 cm, i_s: 19 %, h_bend_s: 0.26 m, d_d: 7.5 cm, i_d: 26 %, h_bend_d: 0.34 m, h_gate: 0.17 m}
    - {Q: 25 L/s, d_s: 10 cm, i_s: 11 %, h_bend_s: 0.21 m, d_d: 9 cm, i_d: 19 %, h_bend_d: 0.31 m, h_gate: 0.16 m}
    - {Q: 28 L/s, d_s: 10 cm, i_s: 14 %, h_bend_s: 0.26 m, d_d: 10 cm, i_d: 14 %, h_bend_d: 0.26 m, h_gate: 0.13 m}
    - {Q: 40 L/s, d_s: 12.5 cm, i_s: 9 %, h_bend_s: 0.22 m, d_d: 11 cm, i_d: 17 %, h_bend_d: 0.36 m, h_gate: 0.18 m}
laws:
  - flow-in-a-bore: {d: d_s, v: v_s}
  - flow-in-a-bore: {d: d_d, v: v_d}
  - says: The suction side loses head along the pipe, and in the bend, the strainer and the foot valve.
    equation: h_fs = i_s*l_s + h_bend_s + (K_strainer + K_foot)*v_s^2/(2*g)
  - says: The delivery side loses head along the pipe, and in the bends and the two valves.
    equation: h_fd = i_d*l_d + n_bends*h_bend_d + h_gate + K_reflux*v_d^2/(2*g)
    mistakes:
      - name: delivery fittings left out
        equation: h_fd = i_d*l_d
        feedback: The bends and valves of the delivery pipe lose head too.
  - says: The pump supplies both lifts, both losses, and the velocity head that leaves with the water.
    equation: H = h_s + h_d + h_fs + h_fd + v_d^2/(2*g)
    mistakes:
      - name: suction velocity head added as well
        equation: H = h_s + h_d + h_fs + h_fd + v_s^2/(2*g) + v_d^2/(2*g)
        feedback: The velocity head in the suction pipe passes on through the pump, and is not lost.
      - name: static lift taken as the total head
        equation: H = h_s + h_d
        feedback: The total head includes the losses and the velocity head at the outlet.
  - hydraulic-power
  - pump-efficiency
require:
  - h_s + h_fs + v_s^2/(2*g) < 8
  - l_s >= h_s + 0.5
  - l_d >= h_d
ask:
  H: {unit: m, marks: 5}
  P_w: hp
  P: hp
example:
  given: {Q: 20 L/s, eta: 70 %, h_s: 6 m, l_s: 7.5 m, d_s: 8 cm, i_s: 30 %, h_bend_s: 0.41 m, K_strainer: 0.95, K_foot: 0.8,
    h_d: 20 m, l_d: 20 m, d_d: 7 cm, i_d: 72 %, n_bends: 3, h_bend_d: 0.69 m, h_gate: 0.33 m, K_reflux: 0.8}
  answers: {H: 49.3499 m, P_w: 12.9844 hp, P: 18.5491 hp}
