title: Total head with a flooded suction
difficulty: 1
statement: >
  A transfer pump at {{ site }} moves {{ Q }} of water between two open tanks. The surface in the
  supply tank is {{ h_s }} _above_ the pump, and that in the receiving tank is {{ h_d }} above the
  pump. The suction side loses a head of {{ h_fs }} and the delivery side loses {{ h_fd }}, the
  exit loss included. The pump's efficiency is {{ eta }}.
quantities:
  H: total head
  h_s: {meaning: height of the supply surface above the pump, unit: m}
  h_d: {meaning: height of the receiving surface above the pump, unit: m}
  h_fs: {meaning: head lost on the suction side, unit: m, symbol: "h_{fs}"}
  h_fd: {meaning: head lost on the delivery side, unit: m, symbol: "h_{fd}"}
  H_lift: {symbol: "H_{st}"}
given:
  Q: 8 to 60 L/s step 2
  h_s: 1.5 to 5 m step 0.5
  h_d: 12 to 30 m step 1
  h_fs: 0.5 to 1.2 m step 0.1
  h_fd: 2 to 6 m step 0.2
  eta: 62 to 82 % step 1
laws:
  - says: The water starts above the pump, so that height is subtracted from the delivery head.
    equation: H_lift = h_d - h_s
    mistakes:
      - name: flooded suction added as a lift
        equation: H_lift = h_d + h_s
        feedback: A supply that stands above the pump helps it.
      - name: suction head ignored
        equation: H_lift = h_d
        feedback: The static lift runs from one water surface to the other.
  - says: Losses hinder the flow on either side of the pump, so both are added.
    equation: h_loss = h_fs + h_fd
    mistakes:
      - name: suction loss subtracted
        equation: h_loss = h_fd - h_fs
        feedback: A flooded suction changes the sign of the static head, but never that of a loss.
  - system-head
  - hydraulic-power
  - pump-efficiency
ask:
  H_lift: m
  H: m
  P: {unit: kW, marks: 2}
figures:
  - {kind: installation, in: question, suction: flooded, show: [h_s, h_d, Q]}
example:
  given: {Q: 20 L/s, h_s: 3 m, h_d: 22 m, h_fs: 0.8 m, h_fd: 4.2 m, eta: 72 %}
  answers: {H_lift: 19 m, H: 24 m, P: 6.54 kW}
