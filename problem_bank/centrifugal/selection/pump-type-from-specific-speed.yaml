title: Choosing a type of pump by specific speed
difficulty: 1
statement: |
  A single-stage, single-entry pump at {{ site }} must deliver {{ Q }} against a head of {{ H }}. It
  is to be coupled directly to a motor that runs at {{ N }}.

  With the speed in rpm, the discharge in m³/s and the head in metres, radial pumps suit specific
  speeds from 10 to 80, mixed-flow pumps from 80 to 160, and axial pumps from 100 to 450.
given:
  Q: 300 to 1500 L/s step 20
  H: 3, 3.5, 4, 4.5, 5, 6, 8, 10, 11, 12, 13, 14, 15, 16, 18, 20, 24, 30 m
  N: 580, 720, 870, 960 rpm
laws: [specific-speed]
require: [15 < N_s < 400, abs(N_s - 80) > 3, abs(N_s - 132) > 34]
ask:
  N_s: {marks: 2}
  radial: {test: 10 < N_s < 80, marks: 0.5, prompt: "Does a radial pump suit this duty?"}
  mixed: {test: 80 < N_s < 160, marks: 0.5, prompt: "Does a mixed-flow pump suit it?"}
  axial: {test: 100 < N_s < 450, marks: 0.5, prompt: "Does an axial pump suit it?"}
example:
  given: {Q: 1200 L/s, H: 5 m, N: 720 rpm}
  answers: {N_s: 235.882, radial: no, mixed: no, axial: yes}
