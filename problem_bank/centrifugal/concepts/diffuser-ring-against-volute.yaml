title: Diffuser vanes against a plain volute
difficulty: 2
ask:
  answer:
    prompt: >
      At its design flow, a pump with a ring of diffuser vanes is usually more efficient than one
      with a plain volute. Why?
    right: The vanes slow the water gradually, with less eddying.
    wrong:
      - text: The vanes turn with the shaft and add to the Euler head.
        feedback: Diffuser vanes are fixed, and the Euler head depends on the impeller alone.
      - text: The vanes remove the water's whirl before it enters the eye.
        feedback: The diffuser stands after the impeller, not before it.
      - text: The vanes speed the water up on its way to the outlet.
        feedback: Their passages widen, so the water slows.
    explanation: >
      Each pair of vanes forms a gently widening passage that is lined up with the flow. More of
      the exit velocity head becomes pressure, and less is lost in mixing.
