title: The efficiency of a jet pump
difficulty: 2
statement: >
  A jet pump in a well at {{ site }} is driven by a flow of {{ Q_n }}, and a total of {{ Q_d }}
  leaves its diffuser. Above one datum, the total head is {{ H_n }} in the driving line, {{ H_s }}
  at the suction inlet and {{ H_d }} at the diffuser's outlet. Take the efficiency as the power
  gained by the water drawn from the well, divided by the power given up by the driving water.
quantities:
  Q_n: {meaning: driving flow, unit: m^3/s}
  Q_s: {meaning: flow drawn from the well, unit: m^3/s}
  Q_d: {meaning: flow leaving the diffuser, unit: m^3/s}
  H_n: {meaning: total head in the driving line, unit: m}
  H_s: {meaning: total head at the suction inlet, unit: m}
  H_d: {meaning: total head at the diffuser's outlet, unit: m}
  eta: {meaning: efficiency of the jet pump, unit: "%", max: 100 %}
given:
  Q_n: 30 to 80 L/min step 2
  Q_d: 50 to 160 L/min step 2
  H_n: 40 to 70 m step 1
  H_s: 1.5 to 4 m step 0.5
  H_d: 12 to 24 m step 1
laws:
  - says: The driving water and the well water mix, and leave together.
    equation: Q_d = Q_n + Q_s
  - says: The well water rises from the suction head to the outlet head, while the driving water falls to it.
    equation: eta = Q_s*(H_d - H_s)/(Q_n*(H_n - H_d))
    mistakes:
      - name: whole outflow counted as lifted
        equation: eta = Q_d*(H_d - H_s)/(Q_n*(H_n - H_d))
        feedback: Only the water drawn from the well gains head.
      - name: whole driving head counted as spent
        equation: eta = Q_s*(H_d - H_s)/(Q_n*H_n)
        feedback: The driving water still has the outlet head when it leaves.
      - name: suction head ignored
        equation: eta = Q_s*H_d/(Q_n*(H_n - H_d))
        feedback: The well water arrives with some head already.
require: [0.5 <= Q_s/Q_n <= 1.3, 0.2 <= eta <= 0.35]
ask:
  Q_s: L/min
  eta: {unit: "%", marks: 3}
example:
  given: {Q_n: 50 L/min, Q_d: 90 L/min, H_n: 56 m, H_s: 3 m, H_d: 17 m}
  answers: {Q_s: 40 L/min, eta: 28.7179 %}
