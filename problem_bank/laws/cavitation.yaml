quantities:
  H: {meaning: total head of the pump, unit: m}
  H_in: {meaning: absolute total head at the inlet when cavitation starts, unit: m}
  p_atm: {meaning: atmospheric pressure, unit: Pa}
  p_v: {meaning: vapour pressure, unit: Pa}
  NPSH: {meaning: net positive suction head at which cavitation starts, unit: m}
  sigma_c: {meaning: critical Thoma number, unit: ""}
  H_s: {meaning: suction lift plus suction loss, unit: m, signed: yes}
  H_s_1: {meaning: greatest lift plus suction loss in the test, unit: m, signed: yes}
  H_s_2: {meaning: greatest lift plus suction loss at the site, unit: m, signed: yes}
  dz: {meaning: distance by which the pump must be lowered, unit: m, symbol: \Delta z, signed: yes}
  z_s: {meaning: height of the pump inlet above the water surface, unit: m, symbol: z, signed: yes}
  h_fs: {meaning: head lost in the suction pipe, unit: m}
  NPSH_a: {meaning: available NPSH, unit: m}
  NPSH_r: {meaning: NPSH that the pump requires, unit: m}
  N_s: {meaning: specific speed, unit: "", labels: [rpm]}

laws:
  npsh-from-inlet-head:
    says: The NPSH is the margin of the total head at the inlet over the vapour head.
    equation: NPSH = H_in - p_v/(rho*g)
    mistakes:
      - name: vapour head not deducted from the inlet head
        equation: NPSH = H_in
        feedback: The NPSH is measured above the vapour pressure, not above a vacuum.

  thoma-number:
    says: Thoma's number is the NPSH as a share of the pump's head.
    equation: sigma_c = NPSH/H
    mistakes:
      - name: suction lift used in place of the NPSH
        equation: sigma_c = H_s_1/H
        feedback: Thoma's number is formed with the NPSH, not with the suction lift.

  suction-side-energy:
    says: The atmosphere on the sump supplies the lift, the suction loss and the head left at the inlet.
    equation: p_atm/(rho*g) = H_in + H_s

  npsh-available:
    says: The NPSH is what the atmosphere leaves above the vapour head, after the lift and the suction loss.
    equation: NPSH = (p_atm - p_v)/(rho*g) - H_s
    mistakes:
      - name: vapour pressure left out
        equation: NPSH = p_atm/(rho*g) - H_s
        feedback: The water boils at its vapour pressure, so only the pressure above that is available.

  lowering:
    says: The suction loss is unchanged, so the whole difference must come off the lift.
    equation: dz = H_s_1 - H_s_2
    mistakes:
      - name: new lift reported instead of the change
        equation: dz = H_s_2
        feedback: The question asks for the change in height, not for the new lift.

  lift-and-suction-loss:
    says: On its way to the inlet the water loses pressure by rising and by friction.
    equation: H_s = z_s + h_fs
    mistakes:
      - name: suction loss left out
        equation: H_s = z_s
        feedback: The loss in the suction pipe also lowers the pressure at the inlet.
      - name: suction loss given the wrong sign
        equation: H_s = z_s - h_fs
        feedback: Friction always lowers the pressure at the inlet, wherever the pump stands.

  thoma-correlation:
    says: Tests show that the critical Thoma number rises with the specific speed.
    equation: sigma_c = (N_s/175)^(4/3)
    mistakes:
      - name: exponent of the correlation inverted
        equation: sigma_c = (N_s/175)^(3/4)
        feedback: The exponent in the correlation is 4/3; the 3/4 belongs to the head in the specific speed.
