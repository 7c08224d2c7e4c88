# The head that an impeller supplies, and where it goes.
quantities:
  u1: {meaning: blade speed at inlet, unit: m/s}
  u2: {meaning: blade speed at outlet, unit: m/s}
  Vf: {meaning: flow velocity, unit: m/s}
  Vu2: {meaning: whirl velocity at outlet, unit: m/s}
  V2: {meaning: absolute velocity at outlet, unit: m/s}
  V_d: {meaning: velocity leaving the diffuser, unit: m/s}
  k_d: {meaning: share of the impeller's exit velocity left after the diffuser, unit: "%", max: 100 %}
  Q: {meaning: discharge, unit: m^3/s}
  H: {meaning: manometric head, unit: m}
  H_e: {meaning: Euler head, unit: m}
  H_lift: {meaning: static lift, unit: m}
  eta_m: {meaning: manometric efficiency, unit: "%", max: 100 %}
  P_imp: {meaning: power that the impeller gives to the water, unit: W}
  dh_stag: {meaning: rise in stagnation pressure head across the impeller, unit: m, symbol: \Delta h_0}
  dh_imp: {meaning: rise in static pressure head across the impeller, unit: m, symbol: \Delta h_i, signed: yes}
  dh_casing: {meaning: rise in static pressure head in the casing, unit: m, symbol: \Delta h_c, signed: yes}
  dp: {meaning: pressure rise, unit: Pa, symbol: \Delta p}
  k1: {meaning: ideal head at no flow, unit: m}
  k2: {meaning: fall in ideal head per unit of discharge, unit: s/m^2, signed: yes}

laws:
  euler-head:
    says: With no whirl at inlet, the work done on unit weight of water depends only on the outlet velocities.
    equation: H_e = u2*Vu2/g
    mistakes:
      - name: Euler head divided by 2g
        equation: H_e = u2*Vu2/(2*g)
        feedback: The Euler head is work per unit weight, not a velocity head, so it has no factor of a half.

  share-of-euler-head:
    says: The manometric efficiency is the share of the Euler head that the pump delivers.
    equation: eta_m = H/H_e
    mistakes:
      - name: manometric efficiency inverted
        equation: eta_m = H_e/H
        feedback: Losses make the manometric head less than the Euler head.

  lift-after-exit-loss:
    says: The Euler head supplies the lift and the velocity head that is thrown away.
    equation: H_e = H_lift + V2^2/(2*g)
    mistakes:
      - name: lost velocity head ignored
        equation: H_e = H_lift
        feedback: The water leaves with kinetic energy, and that part of the Euler head lifts nothing.

  diffuser-velocity:
    says: The diffuser slows the water to a set share of the velocity with which it left the impeller.
    equation: V_d = k_d*V2
    mistakes:
      - name: velocity reduced by the fraction instead of to it
        equation: V_d = (1 - k_d)*V2
        feedback: The stated share is the velocity that remains, not the velocity that is removed.
      - name: fraction applied to the velocity head
        equation: V_d = sqrt(k_d)*V2
        feedback: The share applies to the velocity, so it is squared in the velocity head.

  static-rise-in-impeller:
    says: The head that the water gains in the impeller is partly pressure and partly extra velocity head.
    equation: dh_stag = dh_imp + (V2^2 - Vf^2)/(2*g)
    mistakes:
      - name: inlet velocity head neglected
        equation: dh_stag = dh_imp + V2^2/(2*g)
        feedback: The water already has the flow velocity at inlet, so only the increase in velocity head counts.
      - name: gain in velocity head not subtracted
        equation: dh_stag = dh_imp
        feedback: The water leaves the impeller fast, so much of what it has gained is not yet pressure.

  static-rise-in-casing:
    says: With equal velocities at the flanges, the manometric head is the pressure rise in the impeller plus that in the casing.
    equation: H = dh_imp + dh_casing

  impeller-power:
    says: The impeller gives the whole Euler head to all the water that passes through it.
    equation: P_imp = rho*g*Q*H_e
    mistakes:
      - name: useful head used for the impeller power
        equation: P_imp = rho*g*Q*H
        feedback: The impeller also supplies the hydraulic losses, so its power is based on the Euler head.

  centrifugal-head:
    says: Before flow begins the water turns with the impeller as a forced vortex, whose head must reach the manometric head.
    equation: H = (u2^2 - u1^2)/(2*g)
    mistakes:
      - name: inlet blade speed left out of the centrifugal head
        equation: H = u2^2/(2*g)
        feedback: The vortex runs from the inlet radius to the outlet radius, not from the axis.
      - name: running Euler head used at starting
        equation: H_e = (u2^2 - u1^2)/(2*g)
        feedback: The Euler head includes hydraulic losses, and there are none until the water flows.

  ideal-head-line:
    says: The whirl falls in step with the discharge, so the ideal head follows a straight line.
    equation: H_e = k1 - k2*Q
    mistakes:
      - name: ideal head taken to rise with discharge
        equation: H_e = k1 + k2*Q
        feedback: With backward-curved blades, more flow leaves less whirl and so less head.

  pressure-rise-as-head:
    says: A pressure rise is a head of the liquid that is being pumped.
    equation: dp = rho*g*H
