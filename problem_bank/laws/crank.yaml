# A piston in simple harmonic motion. The crank angle runs from the start of the stroke.
quantities:
  r: {meaning: crank radius, unit: m}
  L: {meaning: stroke, unit: m}
  omega: {meaning: angular speed of the crank, unit: rad/s}
  theta: {meaning: crank angle, unit: deg, max: 360 deg}
  x: {meaning: travel of the piston from dead centre, unit: m}
  v_p: {meaning: piston velocity, unit: m/s, signed: yes}
  acc_p: {meaning: piston acceleration, unit: m/s^2, symbol: \alpha_p, signed: yes}

laws:
  stroke-from-crank:
    says: The piston travels the full diameter of the crank circle.
    equation: L = 2*r
    mistakes:
      - name: crank radius used as the stroke
        equation: L = r
        feedback: The stroke is twice the crank radius.

  piston-travel:
    says: The piston keeps pace with the crank pin's projection on the line of the stroke.
    equation: x = r*(1 - cos(theta))
    mistakes:
      - name: travel measured from mid-stroke
        equation: x = r*sin(theta)
        feedback: Both the travel and the angle start at dead centre, where the piston is at rest.

  piston-velocity:
    says: The piston's velocity is the part of the crank pin's velocity that lies along the stroke.
    equation: v_p = omega*r*sin(theta)
    mistakes:
      - name: cosine used for the velocity
        equation: v_p = omega*r*cos(theta)
        feedback: The piston is at rest at dead centre, where the angle is zero.

  piston-acceleration:
    says: The piston's acceleration is the part of the pin's inward acceleration that lies along the stroke.
    equation: acc_p = omega^2*r*cos(theta)
    mistakes:
      - name: angular speed not squared
        equation: acc_p = omega*r*cos(theta)
        feedback: The crank pin's acceleration goes as the square of the angular speed.
      - name: sine used for the acceleration
        equation: acc_p = omega^2*r*sin(theta)
        feedback: The acceleration is greatest at dead centre, where the angle is zero.

  velocity-from-travel:
    says: Velocity is the rate of change of travel, and the angle grows at the rate {{ omega }}.
    equation: v_p = omega*diff(x, theta)
    mistakes:
      - name: travel differentiated by angle instead of time
        equation: v_p = diff(x, theta)
        feedback: Velocity is a rate in time, so the chain rule brings in the angular speed.

  acceleration-from-velocity:
    says: Acceleration is the rate of change of velocity, and the angle grows at the rate {{ omega }}.
    equation: acc_p = omega*diff(v_p, theta)
    mistakes:
      - name: velocity differentiated by angle instead of time
        equation: acc_p = diff(v_p, theta)
        feedback: Each derivative in time brings in one more factor of the angular speed.
