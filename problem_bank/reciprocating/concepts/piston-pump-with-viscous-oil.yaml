title: Pumping a more viscous liquid
difficulty: 2
ask:
  answer:
    prompt: >
      A slow piston pump and a centrifugal pump are both moved from water to a fairly viscous oil,
      at unchanged speeds. What happens to their discharges?
    right: The centrifugal pump's falls much more.
    wrong:
      - text: The piston pump's falls much more.
        feedback: So long as its cylinder fills, the piston sweeps the same volume of any liquid.
      - text: Both fall in the same proportion.
        feedback: >
          One pump traps and displaces the liquid, while the other relies on making it move fast.
      - text: Neither changes by a noticeable amount.
        feedback: Viscous drag in an impeller's passages takes away both head and flow.
    explanation: >
      Viscosity raises the losses in an impeller sharply. It hardly affects the volume that a piston
      displaces.
