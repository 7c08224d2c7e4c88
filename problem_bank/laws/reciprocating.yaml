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
  h_s: {meaning: static suction lift, unit: m}
  h_d: {meaning: static delivery head, unit: m}
  H: {meaning: total head, unit: m}
  P: {meaning: water power, unit: W}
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

  input-power:
    says: The efficiency is the share of the input power that does useful work.
    equation: eta = P/P_in
    mistakes:
      - name: power multiplied by the efficiency
        equation: P_in = eta*P
        feedback: The input must be larger than the output, so divide by the efficiency.
