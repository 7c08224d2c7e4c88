title: The power lost in a fluid coupling
difficulty: 1
ask:
  loss:
    prompt: A fluid coupling takes in 100 kW and runs with a slip of 3 %. What becomes of the power?
    right: 97 kW reaches the load, and 3 kW heats the oil.
    wrong:
      - text: 94 kW reaches the load, and 6 kW heats the oil.
        feedback: Only the speed falls. The torque does not.
      - text: 97 kW reaches the load, and 3 kW returns to the motor.
        feedback: The motor supplies the whole 100 kW, and gets none back.
      - text: 100 kW reaches the load, at a slightly higher torque.
        feedback: A coupling cannot raise the torque.
    explanation: >
      The torques are equal, so the efficiency is the speed ratio, $1 - S$. The rest is lost to
      friction and shock in the circulating oil.
