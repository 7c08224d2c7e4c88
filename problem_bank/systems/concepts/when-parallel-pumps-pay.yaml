title: When pumps in parallel pay
difficulty: 2
ask:
  system:
    prompt: >
      On which system does a second, identical pump in parallel raise the discharge by the greatest
      share?
    right: A short, wide main, where the head is mostly static lift
    wrong:
      - text: A long, narrow main, where the head is mostly pipe friction
        feedback: Here a little more flow needs much more head.
      - text: A main whose flow is held back by a nearly closed valve
        feedback: The valve makes the system curve steep.
      - text: A main whose lift is above one pump's shut-off head
        feedback: Pumps in parallel have the same shut-off head as one pump.
    explanation: >
      With a flat system curve the head hardly rises as the flow grows, so each pump delivers nearly
      what it did alone. A steep system curve favours pumps in series.
