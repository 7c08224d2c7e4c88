title: Friction on the indicator diagram
difficulty: 2
figures:
  - {kind: indicator-diagram, in: solution, friction: yes}
ask:
  answer:
    prompt: >
      A piston moves in simple harmonic motion, with no air vessels. What shape does pipe friction
      add to each stroke of the indicator diagram, and what is its mean height along the stroke?
    right: A parabola, with a mean of 2/3 of its peak.
    wrong:
      - text: A parabola, with a mean of 1/2 of its peak.
        feedback: A half is the mean over time. The diagram is drawn against travel.
      - text: A triangle, with a mean of 1/2 of its peak.
        feedback: >
          Friction goes as the square of the velocity, which changes smoothly through mid-stroke.
      - text: A half ellipse, with a mean of $\pi/4$ of its peak.
        feedback: That is the shape of the velocity. Friction goes as its square.
    explanation: >
      Friction goes as $\sin^2\theta = 1 - \cos^2\theta$, and the travel is linear in $\cos\theta$.
      The curve is therefore a parabola, whose area is two thirds of its base times its height.
