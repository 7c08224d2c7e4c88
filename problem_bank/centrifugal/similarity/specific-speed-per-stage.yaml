title: Specific speed of one stage
difficulty: 1
statement: >
  A mine at {{ site }} is drained by a pump with {{ n_stages }} identical impellers in series. At
  {{ N }} it delivers {{ Q }} against a total head of {{ H }}. Take the specific speed with the
  speed in rpm, the discharge in m³/s and the head in metres.
quantities:
  N_s: specific speed of one stage
given:
  n_stages: 3 to 10 step 1
  Q: 40 to 250 L/s step 5
  H: 150 to 800 m step 10
  N: 960, 1450, 1750, 2900 rpm
laws:
  - stages-in-series
  - specific-speed: {H: H_stage}
require: [25 <= H_stage <= 120, 12 < N_s < 60]
ask:
  N_s: {marks: 3}
example:
  given: {n_stages: 6, Q: 120 L/s, H: 510 m, N: 1450 rpm}
  answers: {N_s: 17.943}
