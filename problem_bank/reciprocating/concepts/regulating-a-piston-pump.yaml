title: Regulating a piston pump
difficulty: 1
ask:
  answer:
    prompt: The discharge of a reciprocating pump must be cut by a third. Which is a sound way to do it?
    right: Lower the speed or shorten the stroke.
    wrong:
      - text: Partly close a valve in the delivery pipe.
        feedback: The piston forces the same volume past the valve, so the pressure rises dangerously.
      - text: Partly close a valve in the suction pipe.
        feedback: That starves the cylinder, and the water separates from the piston.
      - text: Let some air out of the air vessel.
        feedback: An air vessel smooths the flow, but does not alter its mean.
    explanation: >
      A displacement pump delivers what it sweeps, so its flow is regulated by its stroke or its
      speed, and never by throttling.
