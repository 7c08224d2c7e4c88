title: Friction work saved in a double-acting pump
difficulty: 3
statement: >
  A double-acting pump moves in simple harmonic motion, and the area of its rod can be ignored.
  Large air vessels are fitted right at the cylinder, so that the flow in both pipes becomes steady.
  The speed and the friction factor stay as they were. In an exact expression, leave $\pi$ as a symbol.
symbols: [theta]
laws: [double-acting-mean-flow, friction-parabola-mean, friction-work-ratio, friction-work-saved]
ask:
  exact_ratio: {of: work_ratio, in_terms_of: [], marks: 3}
  work_ratio: {prompt: Give that ratio of the friction works as a decimal.}
  exact_saving: {of: saving, in_terms_of: [], prompt: Give an exact expression for the fraction of the friction work that is saved.}
  saving: {unit: "%", prompt: Give the saving in friction work as a percentage.}
figures:
  - {kind: crank-flow, in: solution, pump: double}
example:
  given: {}
  answers: {exact_ratio: 6/pi^2, work_ratio: 0.607927, exact_saving: 1 - 6/pi^2, saving: 39.2073 %}
