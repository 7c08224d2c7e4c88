title: A pump for a high-pressure sprayer
difficulty: 1
ask:
  kind:
    prompt: An orchard sprayer needs 30 L/min at a pressure of 40 bar. Which pump suits it best?
    right: A plunger pump
    wrong:
      - text: A propeller pump
        feedback: A propeller gives only a few metres of head.
      - text: A mixed-flow pump
        feedback: A mixed-flow pump suits a large flow at a modest head.
      - text: A single-stage volute pump
        feedback: This pressure is about 400 m of water, at a very small flow.
    explanation: >
      A small flow at a very high pressure calls for positive displacement. A plunger is stiff and
      easy to seal, so it can work against such a pressure.
