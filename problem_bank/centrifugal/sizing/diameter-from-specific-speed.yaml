title: Impeller diameter from the specific speed
difficulty: 3
statement: |
  A pump at {{ site }} is to raise {{ Q }} of water through a static lift of {{ H_lift }}. The
  pipeline has a bore of {{ d_pipe }}, a length of {{ L_pipe }} and a Darcy friction factor of
  {{ f }}. All its other losses, the exit included, come to {{ K_minor }} velocity heads.

  The pump's dimensionless specific speed, $N\sqrt{Q}/(gH)^{3/4}$ with $N$ in rev/s, is {{ Ns }},
  and its manometric efficiency is {{ eta_m }}. The water enters with no whirl. The blades curve
  forwards, with an outlet angle of {{ beta2 }} from the backward tangent, and take up
  {{ blockage }} of the outlet area. The outlet width is {{ k_b }} times the outer diameter.
given:
  Ns: 0.05 to 0.09 step 0.005
  H_lift: 16 to 40 m step 1
  Q: 30 to 90 L/s step 5
  d_pipe: 10, 12.5, 15, 20 cm
  L_pipe: 40 to 150 m step 5
  f: 0.016 to 0.028 step 0.002
  K_minor: 3 to 8 step 0.5
  beta2: 115 to 145 deg step 5
  k_b: 0.06 to 0.12 step 0.01
  blockage: 4 to 10 % step 1
  eta_m: 74 to 86 % step 1
laws:
  - pipe-continuity
  - pipeline-loss
  - system-head
  - dimensionless-specific-speed
  - blade-speed: {u: u2, D: D2}
  - width-ratio
  - blocked-outlet-discharge
  - use: outlet-whirl
    without: [flow velocity multiplied by the tangent]
  - euler-work
  - manometric-efficiency
require:
  - that: Vf < 0.5*u2
    because: in a real impeller the flow velocity is well below the blade speed
  - Vu2 < 3*u2
  - 1.5 < V_pipe < 4
  - N < 3000 [rpm]
figures:
  - {kind: velocity-triangles, in: both, show: [u2, Vf, Vu2, beta2], blades: forward}
ask:
  D2: {unit: m, marks: 8}
example:
  given: {Ns: 0.06, H_lift: 30 m, Q: 50 L/s, d_pipe: 15 cm, L_pipe: 55 m, f: 0.02, K_minor: 4, beta2: 120 deg, k_b: 0.1, blockage: 6 %, eta_m: 80 %}
  answers: {D2: 0.300957 m}
