title: Forward-curved blades and a burst main
difficulty: 2
ask:
  answer:
    prompt: >
      A pump with forward-curved blades runs at constant speed. Its delivery main bursts, and the
      discharge rises sharply. What is the chief danger to the drive?
    right: The power climbs steeply and overloads the motor.
    wrong:
      - text: The power falls to zero and the motor runs away.
        feedback: More water is passing, and each kilogram is given more work.
      - text: The torque reverses and drives the motor as a generator.
        feedback: The impeller still does work on the water, so the torque keeps its sense.
      - text: There is none, since the power soon passes its peak.
        feedback: A peak in the power curve belongs to backward-curved blades.
    explanation: >
      With forward-curved blades the Euler head rises with the discharge. The power is in
      proportion to their product, so it grows faster than the flow and has no peak.
