title: Rotary and reciprocating pumps compared
difficulty: 1
ask:
  rotary:
    prompt: >
      How does a rotary pump, such as a gear or vane pump, differ from a single-cylinder piston
      pump?
    right: It needs no valves, and its flow is steadier.
    wrong:
      - text: It needs no valves, but its flow pulses more.
        feedback: Several small pockets of liquid are delivered in each revolution.
      - text: It works by whirl rather than by displacement.
        feedback: Both pumps trap a volume and push it out.
      - text: It has wide clearances, so grit does it no harm.
        feedback: A rotary pump depends on close clearances.
    explanation: >
      The rotor itself keeps the inlet apart from the outlet, so no valves are needed. Its pockets
      follow one another closely, so the flow is nearly steady.
