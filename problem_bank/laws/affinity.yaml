# One pump casing, with a new speed or a trimmed impeller. 1 is before the change and 2 is after it.
# Where only one of the two changes, put N_2/N_1 or D_2/D_1 for r.
quantities:
  r: {meaning: ratio of the new tip speed to the old, unit: ""}
  N_1: {meaning: original speed, unit: rpm}
  N_2: {meaning: new speed, unit: rpm}
  D_1: {meaning: original impeller diameter, unit: m}
  D_2: {meaning: trimmed impeller diameter, unit: m}
  Q_1: {meaning: original discharge, unit: m^3/s}
  Q_2: {meaning: new discharge, unit: m^3/s}
  H_1: {meaning: original head, unit: m}
  H_2: {meaning: new head, unit: m}
  P_1: {meaning: original brake power, unit: W}
  P_2: {meaning: new brake power, unit: W}

laws:
  tip-speed-change:
    says: The tip speed is in proportion to both the diameter and the shaft speed.
    equation: r = D_2*N_2/(D_1*N_1)
    mistakes:
      - name: change of speed left out
        equation: r = D_2/D_1
        feedback: The speed changes as well as the diameter, and the two ratios multiply.
      - name: speed ratio inverted
        equation: r = D_2*N_1/(D_1*N_2)
        feedback: Put the new value over the old one in both ratios.

  affinity-discharge:
    says: The flow area is unchanged, so the discharge varies as the impeller's tip speed.
    equation: Q_2/Q_1 = r
    mistakes:
      - name: discharge taken as unchanged
        equation: Q_2 = Q_1
        feedback: Every velocity in the impeller changes with the tip speed, and so the discharge does too.
      - name: geometric-similarity law used for flow
        equation: Q_2/Q_1 = r*(D_2/D_1)^2
        feedback: The cube of the diameter applies when the whole pump is scaled. Here the flow area stays as it was.

  affinity-head:
    says: The head varies as the square of the tip speed.
    equation: H_2/H_1 = r^2
    mistakes:
      - name: head taken in proportion to the tip speed
        equation: H_2/H_1 = r
        feedback: The head is a product of two velocities, so it varies as the square of the speed and of the diameter.

  affinity-power:
    says: Power is in proportion to discharge times head, so it varies as the cube of the tip speed.
    equation: P_2/P_1 = r^3
    mistakes:
      - name: geometric-similarity law used for power
        equation: P_2/P_1 = r^3*(D_2/D_1)^2
        feedback: The fifth power of the diameter applies when the whole pump is scaled. Here the flow area stays as it was.
      - name: head law used for power
        equation: P_2/P_1 = r^2
        feedback: The discharge changes as well as the head, and the power follows their product.
      - name: ratio inverted in the power law
        equation: P_2/P_1 = 1/r^3
        feedback: A lower tip speed takes less power, so put the new value over the old one on both sides.
