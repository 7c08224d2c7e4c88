title: The flow coefficient of similar pumps
difficulty: 2
statement: >
  The pumps of one family are geometrically similar, so each impeller's outlet width is the same
  multiple {{ k_b }} of its outer diameter {{ D }}. At corresponding operating points their velocity
  triangles are similar too, so the flow velocity at outlet is the same multiple {{ phi }} of the blade
  speed. One of them runs at {{ N }} revolutions per second. Ignore the thickness of the blades.
quantities: {D: outer diameter of the impeller}
symbols: [k_b, phi, N, D]
laws:
  - blade-speed: {u: u2}
  - flow-velocity-ratio
  - width-ratio: {D2: D}
  - outlet-discharge: {D2: D}
ask:
  Q: {in_terms_of: [k_b, phi, N, D], marks: 3}
  group:
    prompt: Which group is therefore the same for every pump of the family, at corresponding points?
    right: $Q/(N D^3)$
    wrong:
      - {text: $Q/(N D^2)$, feedback: "The area gives two powers of the diameter, and the velocity gives another."}
      - {text: $Q/(N^2 D^3)$, feedback: The velocities are in proportion to the first power of the speed.}
      - {text: $Q/(N D)$, feedback: "That holds for an impeller trimmed in one casing, not for pumps scaled as a whole."}
    explanation: Dividing the discharge by $N D^3$ leaves only numbers that the whole family shares. This group is the flow coefficient.
example:
  answers: {Q: pi^2*k_b*phi*N*D^3}
