title: Deriving the mean of the friction parabola
difficulty: 3
statement: >
  A piston with a stroke {{ L }} moves in simple harmonic motion, with no air vessel. The friction
  head in its pipe goes as the square of the velocity, and reaches a peak of {{ h_f }} at mid-stroke.
  The piston's travel from the start of the stroke is {{ x }}.
quantities:
  L: {meaning: stroke, unit: m}
  x: {meaning: travel of the piston, unit: m}
  h_f: {meaning: peak friction head, unit: m}
  c: {meaning: cosine of the crank angle, unit: "", signed: yes}
  h_x: {meaning: friction head at that travel, unit: m}
  h_f_mean: {meaning: friction head averaged over the length of the stroke, unit: m, symbol: '\bar{h}_f'}
symbols: [h_f, x, L]
laws:
  - says: The crank radius is half the stroke, and the travel is $r(1 - \cos\theta)$.
    equation: x = (L/2)*(1 - c)
    mistakes:
      - name: stroke used as the crank radius
        equation: x = L*(1 - c)
        feedback: The crank radius is half the stroke.
  - says: The velocity goes as $\sin\theta$, so the friction goes as $\sin^2\theta$, which is $1 - \cos^2\theta$.
    equation: h_x = h_f*(1 - c^2)
  - says: The mean is the area under the parabola over the length of its base.
    equation: h_f_mean = integral(h_x, x, 0, L)/L
    mistakes:
      - name: friction averaged over time instead of over the stroke
        equation: h_f_mean = h_f/2
        feedback: A half is the mean over time. The piston covers most of its stroke while it is moving fast.
ask:
  h_x: {in_terms_of: [h_f, x, L], marks: 2}
  h_f_mean: {in_terms_of: [h_f], marks: 2}
example:
  given: {}
  answers: {h_x: 4*h_f*x*(L - x)/L^2, h_f_mean: 2*h_f/3}
