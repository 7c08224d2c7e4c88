quantities:
  w: {meaning: load on each unit of length, unit: N/m}
  L: {meaning: span, unit: m}
  b: {meaning: width of the section, unit: m}
  h: {meaning: depth of the section, unit: m}
  E: {meaning: Young's modulus, unit: Pa}
  I: {meaning: second moment of area, unit: m^4}
  M: {meaning: greatest bending moment, unit: N*m}
  sigma: {meaning: greatest bending stress, unit: Pa}
  delta: {meaning: deflection at midspan, unit: m}

laws:
  midspan-moment:
    says: Under a uniform load, a simply supported beam is bent most at midspan.
    equation: M = w*L^2/8
    mistakes:
      - name: load placed at midspan
        equation: M = w*L^2/4
        feedback: The load is spread along the span, not gathered at its middle.

  rectangular-section:
    says: A rectangle bends about the horizontal axis through its centre.
    equation: I = b*h^3/12
    mistakes:
      - name: width and depth swapped
        equation: I = h*b^3/12
        feedback: The side that lies in the direction of the load is the one that is cubed.

  bending-stress:
    says: The stress is greatest at the faces, half the depth from the neutral axis.
    equation: sigma = M*(h/2)/I
    mistakes:
      - name: whole depth used
        equation: sigma = M*h/I
        feedback: Distance is measured from the neutral axis, at the centre of the section.

  midspan-deflection:
    says: Integrating the curvature twice along the span gives the sag at its middle.
    equation: delta = 5*w*L^4/(384*E*I)
    mistakes:
      - name: ends taken as built in
        equation: delta = w*L^4/(384*E*I)
        feedback: Simply supported ends are free to rotate, so the beam sags more.
