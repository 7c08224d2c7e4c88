title: Deriving the friction work saved in a single-acting pump
difficulty: 3
statement: >
  A single-acting pump moves in simple harmonic motion. Large air vessels are fitted right at the
  cylinder, so that the flow in both pipes becomes steady. The speed and the friction factor stay as
  they were. Leave $\pi$ as a symbol in your answers.
quantities:
  k_v: ratio of the steady velocity in a pipe to the peak velocity without the vessels
  saving: fraction of the friction work that the vessels save
symbols: [theta]
laws:
  - says: The flow goes as $\sin\theta$ for half a turn and then stops, and the vessel spreads it over the whole turn.
    equation: k_v = integral(sin(theta), theta, 0, pi)/(2*pi)
    mistakes:
      - name: double-acting mean flow used
        equation: k_v = 2/pi
        feedback: Each pipe of this pump is fed for only half of a revolution.
  - friction-parabola-mean
  - friction-work-ratio
  - friction-work-saved
ask:
  k_v: {in_terms_of: []}
  saving: {in_terms_of: [], marks: 3}
figures:
  - {kind: crank-flow, in: solution}
example:
  given: {}
  answers: {k_v: 1/pi, saving: 1 - 3/(2*pi^2)}
