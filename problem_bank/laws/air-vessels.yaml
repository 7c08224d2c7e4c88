# A large air vessel: the flow pulsates between it and the cylinder, and is steady beyond it.
quantities:
  A: {meaning: piston area, unit: m^2}
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed of the crank, unit: rad/s}
  theta: {meaning: crank angle, unit: deg, max: 360 deg}
  a: {meaning: pipe area, unit: m^2}
  d: {meaning: pipe diameter, unit: m}
  l: {meaning: pipe length, unit: m}
  f: {meaning: Darcy friction factor, unit: ""}
  l_v: {meaning: length of pipe between the cylinder and the vessel, unit: m}
  h_a_v: {meaning: peak acceleration head with the vessel, unit: m, symbol: "h'_{a}"}
  h_as_v: {meaning: peak acceleration head with the vessel, unit: m, symbol: "h'_{as}"}
  h_ad_v: {meaning: peak acceleration head with the vessel, unit: m, symbol: "h'_{ad}"}
  Q_th: {meaning: theoretical discharge, unit: m^3/s}
  Q_peak: {meaning: peak discharge of the piston, unit: m^3/s}
  Q_p: {meaning: discharge of the piston at that angle, unit: m^3/s}
  q: {meaning: flow into the vessel at that instant, unit: m^3/s, signed: yes}
  q_ratio: {meaning: ratio of the flow into the vessel to the piston's peak discharge, unit: "", symbol: k_q, signed: yes}
  theta_1: {meaning: first crank angle at which the vessel neither fills nor empties, unit: deg, max: 90 deg}
  theta_2: {meaning: second crank angle at which the vessel neither fills nor empties, unit: deg, max: 360 deg, direction: no}
  v_mean: {meaning: steady velocity in the pipe, unit: m/s, symbol: '\bar{v}'}
  v_s_mean: {meaning: steady velocity in the suction pipe, unit: m/s, symbol: '\bar{v}_s'}
  v_d_mean: {meaning: steady velocity in the delivery pipe, unit: m/s, symbol: '\bar{v}_d'}
  h_f_v: {meaning: steady friction head, unit: m, symbol: "h'_{f}"}
  h_fs_v: {meaning: steady friction head in the suction pipe, unit: m, symbol: "h'_{fs}"}
  h_fd_v: {meaning: steady friction head in the delivery pipe, unit: m, symbol: "h'_{fd}"}
  k_v: {meaning: ratio of the mean flow to the peak flow, unit: ""}
  k_f: {meaning: ratio of the mean friction head to its peak, unit: ""}
  work_ratio: {meaning: ratio of the friction work with the vessels to that without them, unit: "", symbol: k_W}
  saving: {meaning: share of the friction work that is saved, unit: "%", symbol: S, max: 100 %}

laws:
  vessel-acceleration-head:
    says: Only the water between the cylinder and the vessel still has to follow the piston.
    equation: h_a_v = (l_v/g)*(A/a)*omega^2*r
    mistakes:
      - name: length beyond the vessel used for the acceleration head
        equation: h_a_v = ((l - l_v)/g)*(A/a)*omega^2*r
        feedback: Beyond the vessel the flow is steady. It is the short length next to the cylinder that pulsates.
      - name: area ratio inverted
        equation: h_a_v = (l_v/g)*(a/A)*omega^2*r
        feedback: Water moves faster in the narrower passage, so the ratio is piston area over pipe area.
      - name: diameter ratio used for the area ratio
        equation: h_a_v = (l_v/g)*sqrt(A/a)*omega^2*r
        feedback: Continuity needs the ratio of the areas, which is the square of the ratio of the diameters.

  steady-pipe-velocity:
    says: Beyond the vessel the pipe carries the pump's mean discharge at a steady rate.
    equation: a*v_mean = Q_th
    mistakes:
      - name: mean velocity divided by pi a second time
        equation: a*v_mean = Q_th/pi
        feedback: The theoretical discharge is a mean already. Only the peak flow is divided by $\pi$.

  steady-friction-head:
    says: Darcy's formula at the steady velocity gives a friction head that holds all through the stroke.
    equation: h_f_v = f*l*v_mean^2/(2*g*d)
    mistakes:
      - name: two-thirds factor applied to steady flow
        equation: h_f_v = (2/3)*f*l*v_mean^2/(2*g*d)
        feedback: The two thirds averages a friction head that rises and falls. A steady one needs no averaging.
      - name: Darcy factor put in the 4f formula
        equation: h_f_v = 4*f*l*v_mean^2/(2*g*d)
        feedback: Darcy's factor already includes the 4.

  peak-discharge:
    says: The piston displaces water fastest at mid-stroke, where it moves at $\omega r$.
    equation: Q_peak = A*omega*r

  vessel-flow:
    says: The vessel takes in whatever the piston supplies beyond the steady flow, and makes up any shortfall.
    equation: q = Q_p - Q_th
    mistakes:
      - name: direction of the vessel flow reversed
        equation: q = Q_th - Q_p
        feedback: The vessel fills while the piston supplies more than the pipe carries away, and filling counts as positive.

  vessel-flow-ratio:
    says: Dividing by the peak discharge gives a figure that holds for any size and speed.
    equation: q_ratio = q/Q_peak

  first-balance-angle:
    says: The piston's discharge goes as $\sin\theta$, and the vessel rests when that has risen just to the mean flow.
    equation: sin(theta_1) = k_v
    mistakes:
      - name: piston discharge taken to follow the cosine
        equation: cos(theta_1) = k_v
        feedback: The piston delivers nothing at the start of its stroke, where the angle is zero.

  second-balance-angle:
    says: The piston's discharge is symmetrical about mid-stroke.
    equation: theta_2 = pi - theta_1
    mistakes:
      - name: second angle placed half a turn later
        equation: theta_2 = pi + theta_1
        feedback: Both angles lie in one stroke, one as the piston speeds up and the other as it slows.

  double-acting-mean-flow:
    says: The flow goes as $\sin\theta$ in every half turn, so its mean is that of one arch of a sine wave.
    equation: k_v = integral(sin(theta), theta, 0, pi)/pi
    mistakes:
      - name: single-acting mean flow used
        equation: k_v = 1/pi
        feedback: This pump delivers on both strokes, so no half of the revolution is idle.

  friction-work-ratio:
    says: The same water is pumped either way, so the works are as the mean friction heads, and friction goes as the flow squared.
    equation: work_ratio = k_v^2/k_f
    mistakes:
      - name: friction taken in proportion to the velocity
        equation: work_ratio = k_v/k_f
        feedback: The friction head goes as the square of the velocity.

  friction-work-saved:
    says: The saving is the share of the friction work that is no longer done.
    equation: saving = 1 - work_ratio
    mistakes:
      - name: remaining share reported as the saving
        equation: saving = work_ratio
        feedback: That is the share of the friction work that remains.

  share-saved:
    says: The saving is the drop, as a share of the value without a vessel.
    equation: saving = (before - after)/before
    quantities:
      before: {meaning: loss without a vessel, unit: ""}
      after: {meaning: loss with a vessel, unit: ""}
    mistakes:
      - name: remaining share reported as the saving
        equation: saving = after/before
        feedback: That is the share that remains.
