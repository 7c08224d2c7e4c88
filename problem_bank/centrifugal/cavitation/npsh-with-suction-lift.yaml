title: Available NPSH with a suction lift
difficulty: 2
statement: |
  A pump at {{ site }} draws {{ Q }} of {{ water }} from an open sump. Its inlet is {{ z_s }} above
  the water surface. The suction pipe has a bore of {{ d_pipe }}, a length of {{ L_pipe }} and a Darcy
  friction factor of {{ f }}. Its entry, strainer, foot valve and bend together lose {{ K_minor }}
  velocity heads. The atmospheric pressure is {{ p_atm }}, and the water's vapour pressure is {{ p_v }}.

  At this discharge the pump requires a net positive suction head (NPSH) of {{ NPSH_r }}.
quantities:
  K_minor: sum of the fittings' loss coefficients
  h_fs: head lost in the suction pipe
given:
  Q: 20 to 60 L/s step 2
  z_s: 2.5 to 5.5 m step 0.1
  d_pipe: 100, 125, 150, 200 mm
  L_pipe: 7 to 15 m step 1
  f: 0.02 to 0.03 step 0.002
  K_minor: 2.05, 2.15, 2.25, 2.35, 2.5
  p_atm: 92 to 101 kPa step 1
  NPSH_r: 3 to 5.4 m step 0.2
together:
  waters:
    - {water: water at 20 °C, p_v: 2.34 kPa}
    - {water: water at 25 °C, p_v: 3.17 kPa}
    - {water: water at 30 °C, p_v: 4.25 kPa}
laws:
  - pipe-continuity
  - pipeline-loss: {h_loss: h_fs}
  - lift-and-suction-loss
  - npsh-available: {NPSH: NPSH_a}
require: [1.3 < V_pipe < 2.8, NPSH_a > 1.5]
figures:
  - {kind: installation, in: question, show: [Q], h_s: z_s, l_s: L_pipe, d_s: d_pipe}
ask:
  h_fs: {unit: m, marks: 2}
  NPSH_a: {unit: m, marks: 2}
  cavitates: {test: NPSH_a < NPSH_r, prompt: "Does the pump cavitate?"}
example:
  given: {Q: 30 L/s, z_s: 4 m, d_pipe: 125 mm, L_pipe: 9 m, f: 0.024, K_minor: 2.25, p_atm: 98 kPa, NPSH_r: 3.5 m, p_v: 2.34 kPa}
  answers: {h_fs: 1.21168 m, NPSH_a: 4.53959 m, cavitates: no}
