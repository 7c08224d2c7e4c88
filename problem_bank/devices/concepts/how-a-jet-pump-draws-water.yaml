title: How a jet pump draws water
difficulty: 1
ask:
  principle:
    prompt: How does the jet unit of a jet pump draw in water from the well?
    right: A fast jet at low pressure drags the water along with it.
    wrong:
      - text: A slow jet at high pressure pushes the water ahead of it.
        feedback: A nozzle trades pressure for speed.
      - text: A jet of air makes the rising column of water lighter.
        feedback: That is an air lift.
      - text: The jet spins a small impeller at the foot of the well.
        feedback: The jet unit has no moving parts.
    explanation: >
      Part of the delivery of a surface pump is sent back through a nozzle. The jet has a high speed
      and a low pressure, so well water flows in and shares its momentum in the throat. A diffuser
      then turns the speed back into pressure.
