# Velocity triangles. Blade angles are measured from the tangent; 1 is the inlet and 2 the outlet.
quantities:
  N: {meaning: shaft speed, unit: rpm}
  D: {meaning: diameter, unit: m}
  u: {meaning: blade speed, unit: m/s}
  D1: {meaning: inlet diameter of the impeller, unit: m}
  D2: {meaning: outer diameter of the impeller, unit: m}
  b2: {meaning: outlet width of the impeller, unit: m}
  k_b: {meaning: ratio of outlet width to outer diameter, unit: ""}
  blockage: {meaning: share of the outlet that the blades block, unit: "%", symbol: k_t, max: 100 %}
  u1: {meaning: blade speed at inlet, unit: m/s}
  u2: {meaning: blade speed at outlet, unit: m/s}
  beta1: {meaning: inlet blade angle, unit: deg, max: 180 deg}
  beta2: {meaning: outlet blade angle, unit: deg, max: 180 deg}
  alpha2: {meaning: angle of the absolute velocity at outlet, unit: deg, max: 180 deg}
  Vf: {meaning: flow velocity, unit: m/s}
  Vu2: {meaning: whirl velocity at outlet, unit: m/s}
  W: {meaning: work done on each kilogram of water, unit: J/kg}
  Q: {meaning: discharge, unit: m^3/s}
  H: {meaning: manometric head, unit: m}
  P: {meaning: shaft power, unit: W}
  eta_m: {meaning: manometric efficiency, unit: "%", max: 100 %}
  eta_o: {meaning: overall efficiency, unit: "%", max: 100 %}
  b1: {meaning: inlet width of the impeller, unit: m}
  A_f: {meaning: flow area at the rim of the impeller, unit: m^2}
  phi: {meaning: ratio of flow velocity to outlet blade speed, unit: ""}
  V2: {meaning: absolute velocity at outlet, unit: m/s}
  beta: {meaning: blade angle from the tangent, unit: deg, max: 180 deg}
  beta_r: {meaning: blade angle from the radius, unit: deg, max: 90 deg}
  sigma_s: {meaning: slip factor, unit: "", max: 1}
  Vu2_slip: {meaning: actual whirl velocity at outlet, unit: m/s, symbol: 'V_{u2,s}'}

laws:
  blade-speed:
    says: A blade travels one circumference in each revolution.
    equation: u = pi*D*N
    mistakes:
      - name: diameter used as the radius
        equation: u = 2*pi*D*N
        feedback: The circumference is $\pi$ times the diameter, or $2\pi$ times the radius.

  inlet-triangle:
    says: Water that enters with no whirl meets the blade along its own angle.
    equation: tan(beta1) = Vf/u1
    mistakes:
      - name: inlet angle measured from the radius
        equation: tan(beta1) = u1/Vf
        feedback: The angle is measured from the direction in which the blade moves, so the flow velocity is opposite it.

  outlet-whirl:
    says: The water leaves along the blade, so the outlet triangle fixes its whirl.
    equation: Vu2 = u2 - Vf/tan(beta2)
    mistakes:
      - name: flow velocity multiplied by the tangent
        equation: Vu2 = u2 - Vf*tan(beta2)
        feedback: With the blade angle taken from the tangent, the flow velocity is divided by $\tan\beta_2$.
      - name: blade curved the wrong way
        equation: Vu2 = u2 + Vf/tan(beta2)
        feedback: Backward-curved blades give less whirl than the blade speed, and forward-curved ones more.
      - name: whirl taken equal to the blade speed
        equation: Vu2 = u2
        feedback: The whirl equals the blade speed only when the blade tips are radial.

  outlet-blade-angle:
    says: Seen from the blade, the water leaves with the flow velocity and with the blade speed less its whirl.
    equation: tan(beta2) = Vf/(u2 - Vu2)
    mistakes:
      - name: whirl added to the blade speed
        equation: tan(beta2) = Vf/(u2 + Vu2)
        feedback: The whirl is in the direction in which the blade moves, so it is subtracted.

  outlet-flow-angle:
    says: The absolute velocity at outlet is made of the whirl and the flow velocity.
    equation: tan(alpha2) = Vf/Vu2
    mistakes:
      - name: blade speed used in place of the whirl
        equation: tan(alpha2) = Vf/u2
        feedback: The tangential part of the absolute velocity is the whirl, not the blade speed.

  euler-work:
    says: With no whirl at inlet, Euler's equation needs only the outlet velocities.
    equation: W = u2*Vu2

  manometric-efficiency:
    says: The manometric efficiency is the share of the impeller's work that appears as head.
    equation: eta_m = g*H/W
    mistakes:
      - name: manometric efficiency inverted
        equation: eta_m = W/(g*H)
        feedback: Losses make the manometric head less than the head that the impeller supplies.
      - name: manometric head taken as the Euler head
        equation: g*H = W
        feedback: Only part of the impeller's work appears as manometric head.

  outlet-discharge:
    says: The water crosses the rim of the impeller at the flow velocity.
    equation: Q = pi*D2*b2*Vf
    mistakes:
      - name: eye diameter used with the outlet width
        equation: Q = pi*D1*b2*Vf
        feedback: The outlet width goes with the outer diameter.
      - name: pi left out of the outlet area
        equation: Q = D2*b2*Vf
        feedback: The outlet area is the circumference times the width.

  blocked-outlet-discharge:
    says: The water crosses the part of the rim that the blades leave open.
    equation: Q = (1 - blockage)*pi*D2*b2*Vf

  width-ratio:
    says: The outlet width is a set share of the diameter.
    equation: b2 = k_b*D2

  overall-efficiency:
    says: The overall efficiency is the water power over the shaft power.
    equation: eta_o = rho*g*Q*H/P
    mistakes:
      - name: water power multiplied by the efficiency
        equation: P = eta_o*rho*g*Q*H
        feedback: The shaft must supply more than the water gains, so divide by the efficiency.
      - name: water power given as the shaft power
        equation: P = rho*g*Q*H
        feedback: The shaft supplies the pump's losses as well as the water power.

  inlet-discharge:
    says: The water crosses the inlet circle of the blades at the flow velocity.
    equation: Q = pi*D1*b1*Vf
    mistakes:
      - name: outer diameter used with the inlet width
        equation: Q = pi*D2*b1*Vf
        feedback: The inlet width goes with the inlet diameter.
      - name: inlet width scaled down with the diameter
        equation: b1 = k_b*D1
        feedback: The same discharge crosses a smaller circle at the same velocity, so the inlet must be wider than the outlet.

  rim-discharge:
    says: The discharge is the flow area at the rim times the velocity at right angles to it.
    equation: Q = A_f*Vf

  flow-velocity-ratio:
    says: The flow velocity is a set share of the blade speed at outlet.
    equation: Vf = phi*u2

  radial-tips:
    says: Water that leaves along a radial blade tip has the blade's own tangential velocity.
    equation: Vu2 = u2

  outlet-velocity:
    says: The whirl and the flow velocity are the two components of the absolute velocity, at right angles.
    equation: V2 = sqrt(Vu2^2 + Vf^2)

  angle-from-radius:
    says: The radius and the tangent are at right angles.
    equation: beta = 90 [deg] - beta_r
    mistakes:
      - name: angle from the radius used as if from the tangent
        equation: beta = beta_r
        feedback: These angles are measured from the radius, but the usual triangle formulas take them from the tangent.

  slip-factor:
    says: A few blades cannot guide the water perfectly, so it gains only part of the ideal whirl.
    equation: Vu2_slip = sigma_s*Vu2
    mistakes:
      - name: slip factor inverted
        equation: Vu2 = sigma_s*Vu2_slip
        feedback: Slip makes the actual whirl less than the ideal whirl.
