title: What makes a pump rotodynamic
difficulty: 1
ask:
  rotodynamic:
    prompt: What sets a rotodynamic pump apart from a positive-displacement pump?
    right: Its blades add momentum to a continuous stream.
    wrong:
      - text: Its working parts rotate instead of sliding to and fro.
        feedback: Gear and lobe pumps rotate too, yet they work by displacement.
      - text: It moves a fixed volume in each revolution.
        feedback: That describes a positive-displacement pump.
      - text: Its inlet and outlet are kept apart by valves.
        feedback: That describes a reciprocating pump.
    explanation: >
      In a rotodynamic pump the passage from inlet to outlet is always open. The impeller gives the
      liquid angular momentum, and the discharge depends on the head against which it works.
