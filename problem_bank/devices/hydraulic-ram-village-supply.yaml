title: A village supplied by a hydraulic ram
difficulty: 2
statement: >
  A stream near {{ site }} feeds {{ Q }} into the drive pipe of a hydraulic ram, from a level
  {{ h }} above the ram. The ram runs for {{ t_d }} a day, and fills a tank through an outlet {{ H }}
  above the ram. Its D'Aubuisson efficiency, with both heads measured from the ram, is
  {{ eta_D }}. Ignore pipe friction. The village needs {{ V_n }} a day, and draws none during a
  night of {{ t_n }}.
quantities:
  V_d: {meaning: volume delivered in a day, unit: m^3, labels: [m^3/day]}
  V_n: {meaning: volume needed in a day, unit: m^3}
  V_t: {meaning: volume that the tank must hold to save the night's delivery, unit: m^3}
  t_d: {meaning: running time each day, unit: s}
  t_n: {meaning: length of the night, unit: s, max: 24 h}
given:
  Q: 80 to 300 L/min step 10
  h: 1.5 to 5 m step 0.25
  H: 12 to 45 m step 1
  eta_D: 55 to 72 % step 1
  V_n: 12 to 28 m^3 step 1
  t_d: 24 h
  t_n: 8, 9, 10, 11 h
laws:
  - ram-efficiency
  - says: The ram delivers day and night.
    equation: V_d = q*t_d
    mistakes:
      - name: ram assumed to stop at night
        equation: V_d = q*(t_d - t_n)
        feedback: A ram runs whether or not anyone is drawing water.
  - says: The tank takes all that arrives while nobody draws water.
    equation: V_t = q*t_n
require: [0.05 <= q/Q <= 0.1, 0.6 < V_d/V_n < 1.6]
ask:
  q: {unit: L/min, marks: 2}
  V_d: m^3
  enough: {test: V_d >= V_n, prompt: "Does the ram meet the village's need?"}
  V_t: m^3
example:
  given: {Q: 180 L/min, h: 3 m, H: 25 m, eta_D: 65 %, V_n: 18 m^3, t_d: 24 h, t_n: 10 h}
  answers: {q: 14.04 L/min, V_d: 20.2176 m^3, enough: yes, V_t: 8.424 m^3}
