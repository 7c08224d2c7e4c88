title: When slip turns negative
difficulty: 2
ask:
  answer:
    prompt: >
      In which installation is a reciprocating pump most likely to deliver more water than its
      piston sweeps?
    right: Long suction pipe, short delivery pipe, high speed.
    wrong:
      - text: Short suction pipe, long delivery pipe, high speed.
        feedback: A short suction column has too little momentum to force the delivery valve open.
      - text: Long suction pipe, short delivery pipe, low speed.
        feedback: The acceleration head goes as the square of the speed, so it is small here.
      - text: Short suction pipe, long delivery pipe, low speed.
        feedback: Inertia matters little here, and leakage makes the slip positive.
    explanation: >
      Near the end of suction, slowing a long, fast column raises the pressure in the cylinder. If
      little opposes it on the delivery side, the delivery valve opens early and extra water passes
      through.
