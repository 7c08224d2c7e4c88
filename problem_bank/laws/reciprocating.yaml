quantities:
  D: {meaning: bore, unit: m}
  L: {meaning: stroke, unit: m}
  N: {meaning: crank speed, unit: rpm}
  A: {meaning: piston area, unit: m^2}
  d_rod: {meaning: diameter of the piston rod, unit: m}
  A_rod: {meaning: area of the piston rod, unit: m^2}
  k: {meaning: ratio of stroke to bore, unit: ""}
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed of the crank, unit: rad/s}
  Q_th: {meaning: theoretical discharge, unit: m^3/s}
  Q_a: {meaning: actual discharge, unit: m^3/s}
  slip: {meaning: slip, unit: "%", symbol: s, max: 100 %}
  Q_slip: {meaning: flow lost to slip, unit: m^3/s, signed: yes}
  Cd: {meaning: coefficient of discharge, unit: ""}
  H_st: {meaning: total static head, unit: m}
  h_s: {meaning: static suction lift, unit: m}
  h_d: {meaning: static delivery head, unit: m}
  H: {meaning: total head, unit: m}
  P: {meaning: water power, unit: W}
  P_th: {meaning: theoretical power, unit: W}
  P_in: {meaning: input power, unit: W}
  eta: {meaning: overall efficiency, unit: "%", max: 100 %}

laws:
  piston-area:
    says: The face of the piston is a circle as wide as the bore.
    equation: A = pi*D^2/4
    mistakes:
      - name: pi/4 dropped from the piston area
        equation: A = D^2
        feedback: The piston is round, so its area is $\pi D^2/4$ and not $D^2$.
      - name: bore used as the radius
        equation: A = pi*D^2
        feedback: The bore is a diameter. Halve it before using $\pi r^2$.

  rod-area:
    says: The rod is round too.
    equation: A_rod = pi*d_rod^2/4

  stroke-ratio:
    says: The stroke is a set multiple of the bore.
    equation: L = k*D

  crank-radius:
    says: The piston travels the full diameter of the crank circle.
    equation: r = L/2
    mistakes:
      - name: stroke used as the crank radius
        equation: r = L
        feedback: The crank radius is half the stroke.

  angular-speed:
    says: Each revolution is $2\pi$ radians.
    equation: omega = 2*pi*N
    mistakes:
      - name: rev/s used as rad/s
        equation: omega = N
        feedback: Revolutions and radians differ by a factor of $2\pi$.

  swept-discharge:
    says: A single-acting piston sweeps its cylinder once in each revolution.
    equation: Q_th = A*L*N
    mistakes:
      - name: pump treated as double acting
        equation: Q_th = 2*A*L*N
        feedback: This pump delivers on one stroke of the two.

  double-swept-discharge:
    says: A double-acting piston delivers on both strokes of each revolution.
    equation: Q_th = 2*A*L*N
    mistakes:
      - name: pump treated as single acting
        equation: Q_th = A*L*N
        feedback: This pump delivers on both strokes.

  swept-discharge-with-rod:
    says: One stroke delivers with the whole face of the piston, and the other with the ring round the rod.
    equation: Q_th = (A + (A - A_rod))*L*N
    mistakes:
      - name: piston rod ignored
        equation: Q_th = 2*A*L*N
        feedback: The rod takes up part of the cylinder on one side of the piston.
      - name: rod area taken from both faces
        equation: Q_th = 2*(A - A_rod)*L*N
        feedback: The rod is on one side of the piston only.
      - name: pump treated as single acting
        equation: Q_th = A*L*N
        feedback: This pump delivers on both strokes.

  slip:
    says: Slip is the share of the swept volume that is not delivered.
    equation: slip = (Q_th - Q_a)/Q_th
    mistakes:
      - name: slip referred to the actual discharge
        equation: slip = (Q_th - Q_a)/Q_a
        feedback: Slip is a share of the theoretical discharge, not of the actual one.
      - name: slip ignored
        equation: Q_a = Q_th
        feedback: Slip makes the actual discharge less than the theoretical one.

  swept-flow-for-duty:
    says: Slip takes a share of the swept flow, and what is left must meet the duty.
    equation: Q_a = (1 - slip)*Q_th
    mistakes:
      - name: slip ignored
        equation: Q_a = Q_th
        feedback: The pump must sweep more than it delivers, to make up for the slip.
      - name: slip deducted from the required discharge
        equation: Q_th = (1 - slip)*Q_a
        feedback: The duty is what is left after the slip, so the swept flow is the larger of the two.

  slip-flow:
    says: Whatever is swept but not delivered has slipped back past the valves and the piston.
    equation: Q_slip = Q_th - Q_a

  discharge-coefficient:
    says: The coefficient of discharge is the share of the swept volume that is delivered.
    equation: Cd = Q_a/Q_th
    mistakes:
      - name: coefficient of discharge inverted
        equation: Cd = Q_th/Q_a
        feedback: The coefficient is the actual discharge over the theoretical one.

  duty-head:
    says: The pump must supply the lift, the friction in both pipes and the velocity head at the outlet.
    equation: H = H_st + h_fs + h_fd + v_d^2/(2*g)
    quantities:
      h_fs: {meaning: friction head in the suction pipe, unit: m, symbol: "h_{fs}"}
      h_fd: {meaning: friction head in the delivery pipe, unit: m, symbol: "h_{fd}"}
      v_d: {meaning: velocity at the outlet, unit: m/s}
    mistakes:
      - name: pipe friction left out of the head
        equation: H = H_st + v_d^2/(2*g)
        feedback: The pump works against the friction of both pipes as well as the lift.

  static-head:
    says: The water is raised from the sump to the pump, and from the pump to the outlet.
    equation: H = h_s + h_d
    mistakes:
      - name: suction lift left out of the head
        equation: H = h_d
        feedback: The pump also lifts the water up the suction pipe.

  water-power:
    says: The water power is the weight delivered each second times the head.
    equation: P = rho*g*Q_a*H
    mistakes:
      - name: power based on the theoretical discharge
        equation: P = rho*g*Q_th*H
        feedback: Only the water that is actually delivered gains the head.

  theoretical-power:
    says: The theoretical power is the weight of water swept each second times the head.
    equation: P_th = rho*g*Q_th*H
    mistakes:
      - name: power based on the actual discharge
        equation: P_th = rho*g*Q_a*H
        feedback: The piston works on all the water that it sweeps, including what slips back.

  stroke-efficiency:
    says: The head presses on the piston's face, and that load is the useful share of the driving force.
    equation: eta = rho*g*H*A/F
    quantities:
      F: {meaning: mean force on the piston, unit: N}
    mistakes:
      - name: force multiplied by the efficiency
        equation: F = eta*rho*g*H*A
        feedback: Losses make the driving force larger than the water's load, so divide by the efficiency.

  power-from-stroke-forces:
    says: Each force acts through one stroke in every revolution.
    equation: P = (F_out + F_in)*L*N
    quantities:
      F_out: {meaning: piston force on the outward stroke, unit: N}
      F_in: {meaning: piston force on the inward stroke, unit: N}
    mistakes:
      - name: both forces applied over both strokes
        equation: P = (F_out + F_in)*2*L*N
        feedback: Each force acts for one stroke of a revolution, not for both.
      - name: only one stroke of work in each revolution
        equation: P = F_in*L*N
        feedback: The piston works against the water on both strokes.

  input-power:
    says: The efficiency is the share of the input power that does useful work.
    equation: eta = P/P_in
    mistakes:
      - name: power multiplied by the efficiency
        equation: P_in = eta*P
        feedback: The input must be larger than the output, so divide by the efficiency.
