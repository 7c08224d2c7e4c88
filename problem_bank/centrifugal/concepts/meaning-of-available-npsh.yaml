title: What the available NPSH measures
difficulty: 2
ask:
  answer:
    prompt: What is the net positive suction head (NPSH) that is available at a pump's inlet?
    right: The absolute total head there, less the vapour head.
    wrong:
      - text: The absolute total head there, less the atmospheric head.
        feedback: That is the gauge total head. The liquid boils at its vapour pressure.
      - text: The height of the inlet above the sump, plus the pipe loss.
        feedback: Those two reduce the NPSH; they are not the NPSH itself.
      - text: The total head at the outlet, less that at the inlet.
        feedback: That is the manometric head of the pump.
    explanation: >
      The NPSH is the margin by which the water at the inlet is above boiling, as a head. The
      installation must make at least as much available as the pump requires.
