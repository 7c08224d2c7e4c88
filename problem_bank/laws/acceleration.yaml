# The water in a reciprocating pump's pipes, which follows the piston's simple harmonic motion.
quantities:
  A: {meaning: piston area, unit: m^2}
  r: {meaning: crank radius, unit: m}
  omega: {meaning: angular speed of the crank, unit: rad/s}
  d: {meaning: pipe diameter, unit: m}
  a: {meaning: pipe area, unit: m^2}
  l: {meaning: pipe length, unit: m}
  acc: {meaning: peak acceleration of the water in the pipe, unit: m/s^2, symbol: \alpha}
  h_a: {meaning: peak acceleration head, unit: m}
  h_s: {meaning: static suction lift, unit: m}
  d_s: {meaning: suction pipe diameter, unit: m}
  a_s: {meaning: suction pipe area, unit: m^2}
  l_s: {meaning: suction pipe length, unit: m}
  h_as: {meaning: peak acceleration head in the suction pipe, unit: m, symbol: "h_{as}"}
  h_d: {meaning: static delivery head, unit: m}
  d_d: {meaning: delivery pipe diameter, unit: m}
  a_d: {meaning: delivery pipe area, unit: m^2}
  l_d: {meaning: delivery pipe length, unit: m}
  acc_d: {meaning: peak retardation of the water in the delivery pipe, unit: m/s^2, symbol: \alpha_d}
  h_ad: {meaning: peak acceleration head in the delivery pipe, unit: m, symbol: "h_{ad}"}
  H_atm: {meaning: atmospheric head, unit: m}
  H_sep: {meaning: absolute head at which the water separates, unit: m}
  H_s_start: {meaning: absolute head in the cylinder as suction starts, unit: m, signed: yes}
  H_s_end: {meaning: absolute head in the cylinder as suction ends, unit: m, signed: yes}
  H_d_start: {meaning: absolute head in the cylinder as delivery starts, unit: m, signed: yes}
  H_d_end: {meaning: absolute head in the cylinder as delivery ends, unit: m, signed: yes}
  h_vac: {meaning: vacuum head in the cylinder as suction starts, unit: m}

laws:
  pipe-area:
    says: The pipe's section is a circle.
    equation: a = pi*d^2/4

  acceleration-head:
    says: >
      At each end of the stroke the piston's acceleration is $\omega^2 r$, and the column in the
      pipe must follow it in the ratio of the areas.
    equation: h_a = (l/g)*(A/a)*omega^2*r
    mistakes:
      - name: area ratio inverted
        equation: h_a = (l/g)*(a/A)*omega^2*r
        feedback: Water moves faster in the narrower passage, so the ratio is piston area over pipe area.
      - name: diameter ratio used for the area ratio
        equation: h_a = (l/g)*sqrt(A/a)*omega^2*r
        feedback: Continuity needs the ratio of the areas, which is the square of the ratio of the diameters.

  pipe-acceleration:
    says: The piston's peak acceleration is $\omega^2 r$, and continuity passes it on to the water in the pipe.
    equation: a*acc = A*omega^2*r
    mistakes:
      - name: area ratio inverted
        equation: A*acc = a*omega^2*r
        feedback: Water moves faster in the narrower passage, so the ratio is piston area over pipe area.

  column-head:
    says: By Newton's second law, the head that accelerates a column is in proportion to its length.
    equation: h_a = (l/g)*acc

  suction-separation-limit:
    says: >
      The cylinder's head is lowest as suction starts, and at the limit the lift and the
      acceleration bring it down just to the separation head.
    equation: H_sep = H_atm - h_s - h_as
    mistakes:
      - name: separation head ignored
        equation: H_atm = h_s + h_as
        feedback: The water separates before the absolute head falls to zero.
      - name: static lift ignored
        equation: H_sep = H_atm - h_as
        feedback: Part of the atmospheric head is spent in lifting the water to the pump.

  delivery-separation-limit:
    says: >
      On delivery the cylinder's head is lowest as the stroke ends, and at the limit the slowing
      column brings it down just to the separation head.
    equation: H_sep = H_atm + h_d - h_ad
    mistakes:
      - name: separation head ignored
        equation: h_ad = H_atm + h_d
        feedback: The water separates before the absolute head falls to zero.
      - name: static delivery head ignored
        equation: H_sep = H_atm - h_ad
        feedback: The water standing in the delivery pipe adds to the head in the cylinder.
      - name: atmospheric head left out
        equation: H_sep = h_d - h_ad
        feedback: The separation head is absolute, so the atmosphere at the outlet must be counted.

  head-as-suction-starts:
    says: As suction starts, the atmosphere must both lift the column and set it moving.
    equation: H_s_start = H_atm - h_s - h_as
    mistakes:
      - name: wrong sign for the acceleration head as suction starts
        equation: H_s_start = H_atm - h_s + h_as
        feedback: The piston is drawing away from water at rest, which lowers the head in the cylinder.

  head-as-suction-ends:
    says: As suction ends, the piston slows the column, which presses on it.
    equation: H_s_end = H_atm - h_s + h_as
    mistakes:
      - name: wrong sign for the acceleration head as suction ends
        equation: H_s_end = H_atm - h_s - h_as
        feedback: The column is running up against a slowing piston, which raises the head in the cylinder.

  head-as-delivery-starts:
    says: As delivery starts, the piston bears the atmosphere and the column, and must set the column moving.
    equation: H_d_start = H_atm + h_d + h_ad
    mistakes:
      - name: gauge head reported as absolute
        equation: H_d_start = h_d + h_ad
        feedback: An absolute head includes the atmospheric head.

  head-as-delivery-ends:
    says: As delivery ends, the column tends to run on ahead of the slowing piston.
    equation: H_d_end = H_atm + h_d - h_ad
    mistakes:
      - name: gauge head reported as absolute
        equation: H_d_end = h_d - h_ad
        feedback: An absolute head includes the atmospheric head.

  vacuum-head:
    says: A vacuum is measured downwards from the atmospheric head.
    equation: h_vac = H_atm - H_s_start
