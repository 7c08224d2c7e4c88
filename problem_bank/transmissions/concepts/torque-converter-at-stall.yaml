title: A torque converter at stall
difficulty: 2
ask:
  stall:
    prompt: >
      An engine drives a torque converter whose output shaft is held still by the brakes. What are
      the output torque and the efficiency?
    right: The torque is high, and the efficiency is zero.
    wrong:
      - text: The torque is zero, and the efficiency is zero.
        feedback: The oil still strikes the blades of the turbine wheel.
      - text: The torque is high, and the efficiency is at its best.
        feedback: Output power needs speed as well as torque.
      - text: The torque equals the engine's, and the efficiency is low.
        feedback: Equal torques belong to a fluid coupling.
    explanation: >
      A converter multiplies torque most at stall. A shaft that does not turn does no work, so all
      the engine's power heats the oil. The efficiency is best near a speed ratio of 0.6.
