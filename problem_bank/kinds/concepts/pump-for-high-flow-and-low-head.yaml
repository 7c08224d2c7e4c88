title: A pump for a high flow at a low head
difficulty: 1
ask:
  kind:
    prompt: >
      A drainage station must lift 4 m³/s of water through 3 m. Which kind of pump suits it best?
    right: An axial-flow pump
    wrong:
      - text: A radial-flow pump
        feedback: A radial impeller suits a lower flow at a higher head.
      - text: A plunger pump
        feedback: A plunger pump gives a small flow at a high pressure.
      - text: A deep-well jet pump
        feedback: A jet pump lifts a small flow from a great depth.
    explanation: >
      A propeller passes a large flow through its wide, straight passage, but adds little head. That
      is just the duty of a drainage station.
