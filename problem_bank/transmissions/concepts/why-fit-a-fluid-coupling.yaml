title: Why fit a fluid coupling
difficulty: 1
ask:
  benefits:
    prompt: >
      A fluid coupling replaces a rigid one between a motor and a loaded conveyor. What is gained?
    right:
      - The motor can run up to speed before it takes the full load.
      - Shocks from the conveyor are kept from the motor.
    wrong:
      - text: The conveyor receives more torque than the motor gives.
        feedback: A coupling has no fixed wheel, so its two torques are equal.
      - text: Less power is lost between them in steady running.
        feedback: A rigid coupling has no slip, and so loses nothing.
    explanation: >
      The torque passed grows with the speed of the pump wheel, so starting is gentle, and the oil
      cushions shocks. The price is a few per cent of slip, which is lost as heat.
