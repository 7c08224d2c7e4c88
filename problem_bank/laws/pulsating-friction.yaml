# Friction in a reciprocating pump's pipes, where the flow rises and falls with the piston.
quantities:
  A: {meaning: piston area, unit: m^2}
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed of the crank, unit: rad/s}
  theta: {meaning: crank angle, unit: deg, max: 180 deg}
  a: {meaning: pipe area, unit: m^2}
  d: {meaning: pipe diameter, unit: m}
  l: {meaning: pipe length, unit: m}
  f: {meaning: Darcy friction factor, unit: ""}
  v: {meaning: peak velocity in the pipe, unit: m/s}
  v_s: {meaning: peak velocity in the suction pipe, unit: m/s}
  v_d: {meaning: peak velocity in the delivery pipe, unit: m/s}
  h_f: {meaning: peak friction head, unit: m}
  h_f_mean: {meaning: friction head averaged over the stroke, unit: m, symbol: '\bar{h}_f'}
  h_fs: {meaning: peak friction head in the suction pipe, unit: m, symbol: "h_{fs}"}
  h_fd: {meaning: peak friction head in the delivery pipe, unit: m, symbol: "h_{fd}"}
  h_s: {meaning: static suction lift, unit: m}
  h_d: {meaning: static delivery head, unit: m}
  h_as: {meaning: peak acceleration head in the suction pipe, unit: m, symbol: "h_{as}"}
  h_ad: {meaning: peak acceleration head in the delivery pipe, unit: m, symbol: "h_{ad}"}
  H: {meaning: total head averaged over the stroke, unit: m}
  H_atm: {meaning: atmospheric head, unit: m}
  H_s: {meaning: absolute head in the cylinder, unit: m, signed: yes}
  H_d: {meaning: absolute head in the cylinder, unit: m, signed: yes}
  k_f: {meaning: ratio of the mean friction head to its peak, unit: ""}

laws:
  peak-pipe-velocity:
    says: At mid-stroke the piston moves at $\omega r$, and the pipe must carry all that it displaces.
    equation: a*v = A*omega*r
    mistakes:
      - name: piston velocity used as the pipe velocity
        equation: v = omega*r
        feedback: The water moves faster than the piston, in the ratio of the piston's area to the pipe's.
      - name: mean velocity used for the peak
        equation: a*v = A*L*N
        feedback: Without an air vessel the water follows the piston, and at mid-stroke it is well above its mean velocity.

  pump-pipe-friction:
    says: By Darcy's formula, friction costs $f l/d$ velocity heads.
    equation: h_f = f*l*v^2/(2*g*d)
    mistakes:
      - name: Darcy factor put in the 4f formula
        equation: h_f = 4*f*l*v^2/(2*g*d)
        feedback: Darcy's factor already includes the 4.

  pump-pipe-friction-4f:
    says: With the friction coefficient, friction costs $4 f l/d$ velocity heads.
    equation: h_f = 4*f*l*v^2/(2*g*d)
    quantities:
      f: friction coefficient
    mistakes:
      - name: factor 4 left out
        equation: h_f = f*l*v^2/(2*g*d)
        feedback: This coefficient is a quarter of Darcy's factor, so the formula needs its 4.

  mean-friction-head:
    says: Plotted along the stroke, the friction head is a parabola, whose mean is two thirds of its peak.
    equation: h_f_mean = (2/3)*h_f
    mistakes:
      - name: peak friction used instead of its stroke average
        equation: h_f_mean = h_f
        feedback: Friction reaches its peak only at mid-stroke, and is nil at both ends.

  mean-pipe-friction:
    says: Darcy's formula gives the friction head at mid-stroke, and the mean over the stroke is two thirds of that.
    equation: h_f_mean = (2/3)*f*l*v^2/(2*g*d)
    mistakes:
      - name: peak friction used instead of its stroke average
        equation: h_f_mean = f*l*v^2/(2*g*d)
        feedback: Friction reaches its peak only at mid-stroke, and is nil at both ends.
      - name: Darcy factor put in the 4f formula
        equation: h_f_mean = (2/3)*4*f*l*v^2/(2*g*d)
        feedback: Darcy's factor already includes the 4.

  pump-friction-power:
    says: The power lost is the weight delivered each second times the mean friction head.
    equation: P_f = rho*g*Q_th*h_f
    quantities:
      P_f: {meaning: power lost to pipe friction, unit: W}
      Q_th: {meaning: theoretical discharge, unit: m^3/s}

  friction-parabola-mean:
    says: >
      Friction goes as $\sin^2\theta$, and while the crank turns through $d\theta$ the piston
      covers a share $\frac{1}{2}\sin\theta\,d\theta$ of its stroke.
    equation: k_f = integral(sin(theta)^3/2, theta, 0, pi)
    mistakes:
      - name: peak friction used instead of its stroke average
        equation: k_f = 1
        feedback: Friction reaches its peak only at mid-stroke, and is nil at both ends.
      - name: friction averaged over time instead of over the stroke
        equation: k_f = 1/2
        feedback: Work is force times distance, so average over the piston's travel and not over time.

  mean-total-head:
    says: >
      Friction averages two thirds of its peak over a stroke, while acceleration gives back in the
      second half all the work that it took in the first.
    equation: H = h_s + h_d + (2/3)*(h_fs + h_fd)
    mistakes:
      - name: peak friction used instead of its stroke average
        equation: H = h_s + h_d + h_fs + h_fd
        feedback: Friction reaches its peak only at mid-stroke, and is nil at both ends.
      - name: acceleration heads counted as work
        equation: H = h_s + h_d + (2/3)*(h_fs + h_fd) + h_as + h_ad
        feedback: The water starts and ends each stroke at rest, so accelerating it takes no net work.

  suction-head-at-angle:
    says: >
      The lift, the acceleration and the friction all come out of the atmospheric head; the
      acceleration goes as $\cos\theta$ and the friction as $\sin^2\theta$.
    equation: H_s = H_atm - h_s - h_as*cos(theta) - h_fs*sin(theta)^2
    mistakes:
      - name: wrong sign for the acceleration head
        equation: H_s = H_atm - h_s + h_as*cos(theta) - h_fs*sin(theta)^2
        feedback: Acceleration lowers the head in the first half of suction, and raises it in the second.
      - name: peak heads used at every angle
        equation: H_s = H_atm - h_s - h_as - h_fs
        feedback: Acceleration peaks at the ends of the stroke and friction at its middle. Scale each to this angle.
      - name: friction left out
        equation: H_s = H_atm - h_s - h_as*cos(theta)
        feedback: Away from the ends of the stroke the water is moving, so friction acts too.

  delivery-head-at-angle:
    says: >
      The piston bears the atmosphere, the static head, the acceleration, which goes as
      $\cos\theta$, and the friction, which goes as $\sin^2\theta$.
    equation: H_d = H_atm + h_d + h_ad*cos(theta) + h_fd*sin(theta)^2
    mistakes:
      - name: wrong sign for the acceleration head
        equation: H_d = H_atm + h_d - h_ad*cos(theta) + h_fd*sin(theta)^2
        feedback: Acceleration raises the head in the first half of delivery, and lowers it in the second.
      - name: peak heads used at every angle
        equation: H_d = H_atm + h_d + h_ad + h_fd
        feedback: Acceleration peaks at the ends of the stroke and friction at its middle. Scale each to this angle.
      - name: friction subtracted on delivery
        equation: H_d = H_atm + h_d + h_ad*cos(theta) - h_fd*sin(theta)^2
        feedback: The piston must push the water through the pipe, so friction raises the head in the cylinder.
      - name: gauge head reported as absolute
        equation: H_d = h_d + h_ad*cos(theta) + h_fd*sin(theta)^2
        feedback: An absolute head includes the atmospheric head.
