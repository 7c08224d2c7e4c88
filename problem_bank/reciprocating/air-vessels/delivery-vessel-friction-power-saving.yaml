title: Power saved by an air vessel on the delivery pipe
difficulty: 3
statement: >
  A single-acting pump supplies a hilltop village near {{ site }} through a delivery pipe of length
  {{ l_d }}, diameter {{ d_d }} and Darcy friction factor {{ f }}. It has a bore of {{ D }} and a
  stroke of {{ L }}, and runs at {{ N }} in simple harmonic motion, without slip. The pipe always
  runs full. A large air vessel is now fitted right at the cylinder, and makes the flow steady along
  the whole pipe.
quantities:
  v_max: peak velocity without the vessel
  h_fd: peak friction head without the vessel
  v_d: {meaning: steady velocity with the vessel, symbol: '\bar{v}'}
  h_fd_v: steady friction head with the vessel
  P_saved: {meaning: mean power that the vessel saves in pipe friction, unit: W}
given:
  D: 200 to 320 mm step 10
  L: 300 to 500 mm step 25
  N: 30, 36, 42, 45, 48, 54, 60 rpm
  l_d: 30 to 80 m step 5
  d_d: 125, 150, 175, 200 mm
  f: 0.018 to 0.036 step 0.002
laws:
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - peak-pipe-velocity: {a: a_d, v: v_max}
  - pump-pipe-friction: {h_f: h_fd, l: l_d, v: v_max, d: d_d}
  - mean-friction-head: {h_f: h_fd}
  - swept-discharge
  - use: steady-pipe-velocity
    with: {a: a_d, v_mean: v_d}
    mistakes:
      - name: steady velocity of a double-acting pump used
        equation: a_d*v_d = 2*Q_th
        feedback: The vessel spreads one delivery stroke over the whole revolution.
  - steady-friction-head: {h_f_v: h_fd_v, l: l_d, v_mean: v_d, d: d_d}
  - use: pump-friction-power
    with: {P_f: P_saved, h_f: h_f_mean - h_fd_v}
    says: The saving is the weight delivered each second times the drop in the mean friction head.
    mistakes:
      - name: friction with the vessel ignored
        equation: P_saved = rho*g*Q_th*h_f_mean
        feedback: The steady flow still has some friction, so not all of the loss is saved.
require: [1.2 <= L/D <= 2, d_d < D, 0.4 < v_d < 1.2]
ask: {v_max: {unit: m/s, marks: 2}, v_d: m/s, P_saved: {unit: W, marks: 3}}
example:
  given: {D: 300 mm, L: 450 mm, N: 60 rpm, l_d: 40 m, d_d: 200 mm, f: 0.03}
  answers: {v_max: 3.18086 m/s, v_d: 1.01250 m/s, P_saved: 545.846 W}
