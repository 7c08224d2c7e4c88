title: Enough stages for a borehole pump
difficulty: 2
statement: |
  A borehole at {{ site }} needs a pump that delivers {{ Q }} against a total head of {{ H }} at
  {{ N }}. For a good efficiency, the specific speed of each stage is to be at least {{ N_s }}, with
  the speed in rpm, the discharge in m³/s and the head in metres.

  A supplier offers a pump that meets the duty with {{ n_stages }} identical stages in series.
quantities:
  N_s: least acceptable specific speed
  H_max: greatest head that one stage may develop
  H_stage: head of one stage of the supplier's pump
given:
  Q: 10 to 40 L/s step 1
  H: 90 to 240 m step 10
  N: 2850, 2900, 3450 rpm
  N_s: 24 to 40 step 2
  n_stages: 3 to 6 step 1
laws:
  - specific-speed: {H: H_max}
  - stages-in-series
require: [0.6 < H_stage/H_max < 1.6, H_stage < 60]
ask:
  H_max: {unit: m, marks: 3}
  H_stage: m
  enough: {test: H_stage <= H_max, prompt: "Does the supplier's pump have enough stages?"}
example:
  given: {Q: 20 L/s, H: 150 m, N: 2900 rpm, N_s: 30, n_stages: 4}
  answers: {H_max: 32.6880 m, H_stage: 37.5 m, enough: no}
