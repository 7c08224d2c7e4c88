# Every kind of figure, with all its slots filled, over ranges far wider than a real problem has.
title: Every kind of figure
statement: "{{ a }} {{ k }} {{ H0 }} {{ u1 }} {{ u2 }} {{ Vf }} {{ beta2 }} {{ h_s }} {{ h_d }} {{ h_as }} {{ h_ad }} {{ h_fs }} {{ h_fd }} {{ H_atm }} {{ H_sep }} {{ D }} {{ L }} {{ N }} {{ l_s }} {{ d_s }} {{ l_v }} {{ theta }}"
quantities:
  a: {meaning: pump coefficient, unit: s^2/m^5}
  k: {meaning: system coefficient, unit: s^2/m^5}
  H0: {meaning: shut-off head, unit: m}
  Q: {meaning: discharge, unit: L/s}
  H: {meaning: head, unit: m}
  u1: {meaning: inlet blade speed, unit: m/s}
  u2: {meaning: outlet blade speed, unit: m/s}
  Vf: {meaning: flow velocity, unit: m/s}
  Vu2: {meaning: whirl, unit: m/s, signed: yes}
  beta1: {meaning: inlet angle, unit: deg, max: 180 deg}
  beta2: {meaning: outlet angle, unit: deg}
  theta: {meaning: crank angle, unit: deg}
  h_s: {meaning: suction head, unit: m}
  h_d: {meaning: delivery head, unit: m}
  h_as: {meaning: suction inertia head, unit: m}
  h_ad: {meaning: delivery inertia head, unit: m}
  h_fs: {meaning: suction friction head, unit: m}
  h_fd: {meaning: delivery friction head, unit: m}
  H_atm: {meaning: atmospheric head, unit: m}
  H_sep: {meaning: separation head, unit: m}
  D: {meaning: bore, unit: m}
  L: {meaning: stroke, unit: m}
  N: {meaning: speed, unit: rpm}
  l_s: {meaning: pipe length, unit: m}
  d_s: {meaning: pipe bore, unit: m}
  l_v: {meaning: length to the vessel, unit: m}
given:
  a: 2000 to 20000 s^2/m^5 step 1000
  k: 1000 to 20000 s^2/m^5 step 1000
  H0: 45 to 90 m step 1
  u1: 5 to 15 m/s step 0.5
  u2: 15 to 40 m/s step 0.5
  Vf: 1.5 to 9 m/s step 0.1
  beta2: 15, 20, 25, 30, 45, 60, 90, 120, 150 deg
  h_s: 0.5 to 6 m step 0.1
  h_d: 5 to 40 m step 1
  h_as: 0.5 to 6 m step 0.01
  h_ad: 1 to 25 m step 0.25
  h_fs: 0.05 to 2 m step 0.01
  h_fd: 0.1 to 8 m step 0.01
  H_atm: 10.3 m
  H_sep: 2.5 m
  D: 100 to 300 mm step 5
  L: 200 to 500 mm step 10
  N: 30, 45, 120 rpm
  l_s: 5 to 25 m step 0.5
  d_s: 75, 100, 150 mm
  l_v: 1.5 m
  theta: 0 to 360 deg step 5
laws:
  - {says: The pump gives this head., equation: H = H0 - a*Q^2}
  - {says: The pipeline needs this head., equation: H = h_d + k*Q^2}
  - {says: The outlet triangle fixes the whirl., equation: Vu2 = u2 - Vf*cos(beta2)/sin(beta2)}
  - {says: The water enters with no whirl., equation: tan(beta1) = Vf/u1}
ask: {Q: {unit: L/s, tolerance: 3%}, H: {tolerance: 3%}, Vu2: m/s, beta1: deg}
figures:
  - {kind: velocity-triangles, in: both, show: [u1, u2, Vf, Vu2, beta1, beta2], V2: sqrt(Vu2^2 + Vf^2), alpha2: pi/2 - atan(Vu2/Vf), Vr2: Vf/sin(beta2)}
  - {kind: indicator-diagram, in: both, show: [h_s, h_d, h_as, h_ad, h_fs, h_fd, H_atm, H_sep, L]}
  - {kind: indicator-diagram, in: solution, show: [h_s, h_as, H_atm, H_sep]}
  - {kind: crank-flow, in: both, Q_peak: Q, Q_mean: Q/pi, theta: theta}
  - {kind: crank-flow, in: solution, pump: double, theta_1: asin(2/pi), theta_2: pi - asin(2/pi)}
  - {kind: crank-flow, in: solution, pump: three-throw, Q_peak: Q, Q_mean: 3*Q/pi, theta: theta}
  - {kind: pump-curves, in: both, pump: H0 - a*Q^2, system: h_d + k*Q^2, Q_op: Q, H_op: H, arrangement: series}
  - {kind: pump-curves, in: solution, read: yes, pump: H0 - a*Q^2, pump2: 0.8*H0 - 2*a*Q^2, system: h_d + k*Q^2, Q_op: Q, H_op: H, arrangement: parallel}
  - {kind: installation, in: question, show: [h_s, h_d, l_s, d_s, N, Q], l_d: l_s, d_d: d_s, H_st: H}
  - {kind: installation, in: solution, suction: flooded, show: [h_s, h_d, l_s, d_s, N, Q], l_d: l_s, d_d: d_s, H_st: H}
  - {kind: reciprocating-pump, in: question, show: [h_s, h_d, D, L, N]}
  - {kind: reciprocating-pump, in: solution, acting: double, vessels: both, show: [h_s, h_d, l_s, d_s, N, Q, D, L], l_d: l_s, d_d: d_s, H_st: H, l_vs: l_v, l_vd: l_v, d_rod: d_s, r: L/2}
  - {kind: plot, in: solution, x: theta, y: {name: H_c, meaning: head in the cylinder, unit: m}, to: pi, curve: H_atm - h_s - h_as*cos(theta) - h_fs*sin(theta)^2, curve_label: suction, curve2: H_sep, curve2_label: "$H_{sep}$", x1: theta}
