title: The duty that suits a piston pump
difficulty: 1
ask:
  answer:
    prompt: For which duty is a reciprocating pump a better choice than a single-stage centrifugal pump?
    right: A small flow at a very high pressure.
    wrong:
      - text: A large flow at a very low pressure.
        feedback: That is the work of an axial pump. A piston would have to be enormous.
      - text: A large flow at a moderate pressure.
        feedback: A centrifugal pump does this with a smaller and cheaper machine.
      - text: A smooth flow that is set by a throttle valve.
        feedback: A piston's flow pulsates, and a throttle hardly changes it.
    explanation: >
      A piston displaces a fixed volume at whatever pressure its drive can supply, but it must run
      slowly, so its discharge is small.
