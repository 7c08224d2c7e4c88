title: Shut-off head
difficulty: 1
ask:
  answer:
    prompt: What is the shut-off head of a centrifugal pump?
    right: The head that it develops at its running speed with no flow.
    wrong:
      - text: The head that remains in the pipe after the motor has stopped.
        feedback: That is the static head of the system, and is not a property of the pump.
      - text: The head at which it reaches its greatest efficiency.
        feedback: At shut-off the efficiency is zero, since no water is delivered.
      - text: The suction head at which it begins to cavitate.
        feedback: That limit is described by the required NPSH.
    explanation: >
      Shut-off is the point where the pump's curve meets the head axis. It is measured with the
      pump running and the delivery valve closed.
