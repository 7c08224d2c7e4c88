title: Manometric head
difficulty: 1
ask:
  answer:
    prompt: >
      A pump lifts water from one open reservoir to another. Which of these equals its manometric
      head?
    right: The static lift plus all the losses in the pipes.
    wrong:
      - text: The static lift less all the losses in the pipes.
        feedback: The pump has to make up the losses, so they add to its head.
      - text: The static lift plus all the losses in the pump.
        feedback: Losses inside the pump separate the Euler head from the manometric head.
      - text: The work that the impeller does on unit weight.
        feedback: That is the Euler head, part of which is lost inside the pump.
    explanation: >
      The manometric head is the rise in total head from the pump's inlet to its outlet. It must
      raise the water and cover every loss in the suction and delivery pipes, including that at
      the exit.
