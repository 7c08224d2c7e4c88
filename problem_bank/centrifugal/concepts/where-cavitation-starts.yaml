title: Where cavitation starts
difficulty: 1
ask:
  answer:
    prompt: Where in a centrifugal pump does cavitation usually start?
    right: At the blade inlets, near the eye.
    wrong:
      - text: At the blade outlets, on the outer rim.
        feedback: The blades are fastest there, but the pressure has already risen.
      - text: In the widest part of the volute.
        feedback: The pressure there is close to the highest in the pump.
      - text: In the delivery pipe, past the flange.
        feedback: By then the water has the pump's full pressure.
    explanation: >
      The pressure is lowest at the eye, after the lift and the suction losses and before the
      blades have added any head.
