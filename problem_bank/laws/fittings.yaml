# Losses in a pump's pipework, item by item. s is the suction side and d the delivery side.
quantities:
  Q: {meaning: discharge, unit: m^3/s}
  d: {meaning: pipe bore, unit: m}
  l: {meaning: pipe length, unit: m}
  v: {meaning: mean velocity, unit: m/s}
  f: {meaning: Darcy friction factor, unit: ""}
  h_v: {meaning: velocity head, unit: m}
  h_f: {meaning: head lost to pipe friction, unit: m}
  K: {meaning: loss coefficient, unit: ""}
  h_K: {meaning: head lost in the fitting, unit: m}
  K_strainer: {meaning: loss coefficient of the strainer, unit: "", symbol: "K_{st}"}
  K_foot: {meaning: loss coefficient of the foot valve, unit: "", symbol: "K_{fv}"}
  h_s: {meaning: static suction lift, unit: m}
  d_s: {meaning: suction pipe bore, unit: m}
  l_s: {meaning: suction pipe length, unit: m}
  v_s: {meaning: velocity in the suction pipe, unit: m/s}
  h_fs: {meaning: head lost on the suction side, unit: m, symbol: "h_{fs}"}
  h_d: {meaning: static delivery head, unit: m}
  d_d: {meaning: delivery pipe bore, unit: m}
  l_d: {meaning: delivery pipe length, unit: m}
  v_d: {meaning: velocity in the delivery pipe, unit: m/s}
  h_fd: {meaning: head lost on the delivery side, unit: m, symbol: "h_{fd}"}

laws:
  flow-in-a-bore:
    says: The discharge is the area of the bore times the mean velocity.
    equation: Q = pi/4*d^2*v
    mistakes:
      - name: bore used as the radius
        equation: Q = pi*d^2*v
        feedback: The area of a circle is $\pi/4$ times the square of its diameter.

  pipe-velocity-head:
    says: The velocity head is the kinetic energy of each unit weight of water.
    equation: h_v = v^2/(2*g)
    mistakes:
      - name: 2 left out of the velocity head
        equation: h_v = v^2/g
        feedback: Kinetic energy carries a factor of one half.

  straight-pipe-loss:
    says: By the Darcy-Weisbach equation, each diameter's length of pipe costs {{ f }} velocity heads.
    equation: h_f = f*(l/d)*h_v
    mistakes:
      - name: Darcy factor put in the 4f formula
        equation: h_f = 4*f*(l/d)*h_v
        feedback: Darcy's factor already includes the 4.

  fitting-loss:
    says: A fitting costs a fixed number of velocity heads.
    equation: h_K = K*h_v
