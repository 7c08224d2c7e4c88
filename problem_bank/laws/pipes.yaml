# Steady flow in pipes.
quantities:
  Q: {meaning: discharge, unit: m^3/s}
  d_pipe: {meaning: pipe bore, unit: m, symbol: d}
  L_pipe: {meaning: pipe length, unit: m, symbol: l}
  V_pipe: {meaning: velocity in the pipe, unit: m/s, symbol: V}
  f: {meaning: Darcy friction factor, unit: ""}
  K_minor: {meaning: sum of the other loss coefficients, unit: "", symbol: K}
  h_loss: {meaning: head lost in the pipeline, unit: m}
  H_lift: {meaning: static lift, unit: m}
  H: {meaning: manometric head, unit: m}

laws:
  pipe-continuity:
    says: The discharge is the pipe's area times the mean velocity.
    equation: Q = pi/4*d_pipe^2*V_pipe

  pipeline-loss:
    says: Friction and the fittings each cost a number of velocity heads.
    equation: h_loss = (f*L_pipe/d_pipe + K_minor)*V_pipe^2/(2*g)
    mistakes:
      - name: Darcy factor put in the 4f formula
        equation: h_loss = (4*f*L_pipe/d_pipe + K_minor)*V_pipe^2/(2*g)
        feedback: Darcy's factor already includes the 4.

  system-head:
    says: The pump must supply the lift and make up the losses.
    equation: H = H_lift + h_loss
    mistakes:
      - name: pipeline losses left out of the head
        equation: H = H_lift
        feedback: The pump works against the pipeline's losses as well as the lift.
