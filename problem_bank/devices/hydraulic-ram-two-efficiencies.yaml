title: The two efficiencies of a hydraulic ram
difficulty: 2
statement: |
  A hydraulic ram at {{ site }} is fed from a pool whose surface is {{ h }} above the ram. It
  delivers {{ q }} to an outlet {{ H }} above the ram, while {{ Q_w }} escapes through the waste
  valve. Ignore pipe friction.

  D'Aubuisson's efficiency takes the ram as its datum, and counts all the water in the drive pipe
  as the input. Rankine's takes the pool's surface as its datum, and counts only the waste water.
quantities:
  Q_w: {meaning: flow through the waste valve, unit: m^3/s}
  eta_R: {meaning: Rankine efficiency, unit: "%", max: 100 %}
given:
  h: 1.5 to 5 m step 0.25
  H: 10 to 40 m step 1
  q: {unit: L/min, figures: 2, from: {eta_D: 55 to 75 % step 1}}
  Q_w: 60 to 300 L/min step 10
laws:
  - says: The drive pipe carries both the water that is wasted and the water that is delivered.
    equation: Q = Q_w + q
    mistakes:
      - name: waste flow taken as the whole supply
        equation: Q = Q_w
        feedback: The water that is delivered also comes down the drive pipe.
  - ram-efficiency
  - says: Seen from the pool's surface, the waste water falls and the delivered water rises.
    equation: eta_R = q*(H - h)/(Q_w*h)
    mistakes:
      - name: Rankine's lift measured from the ram
        equation: eta_R = q*H/(Q_w*h)
        feedback: In Rankine's efficiency the lift is measured from the surface of the supply.
require: [0.05 <= q/Q <= 0.1]
ask:
  eta_D: {unit: "%", marks: 2}
  eta_R: {unit: "%", marks: 2}
example:
  given: {h: 3 m, H: 24 m, q: 12 L/min, Q_w: 140 L/min}
  answers: {eta_D: 63.1579 %, eta_R: 60 %}
