title: The rotor of a propeller pump
difficulty: 2
ask:
  rotor:
    prompt: Which describes the rotor of a typical axial-flow pump?
    right: 2 to 8 blades, on a hub of 0.3 to 0.6 of the tip diameter
    wrong:
      - text: 2 to 8 blades, on a hub of 0.8 to 0.9 of the tip diameter
        feedback: So large a hub would leave little room for the flow.
      - text: 20 to 40 blades, on a hub of 0.3 to 0.6 of the tip diameter
        feedback: So many blades belong to a compressor or a steam turbine.
      - text: 20 to 40 blades, on a hub of 0.8 to 0.9 of the tip diameter
        feedback: Many short blades suit a small flow at a high head.
    explanation: >
      An axial-flow pump must pass a large flow and add little head, so it has a few blades and a
      wide annulus between its hub and its casing.
