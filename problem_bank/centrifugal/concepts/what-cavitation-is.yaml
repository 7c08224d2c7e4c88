title: What cavitation is
difficulty: 1
ask:
  answer:
    prompt: Cavitation begins in a pump when the local absolute pressure falls to which value?
    right: The liquid's vapour pressure.
    wrong:
      - text: The local atmospheric pressure.
        feedback: A pump with a suction lift works below that pressure all the time.
      - text: Zero, which is a perfect vacuum.
        feedback: The liquid boils before the pressure can fall so far.
      - text: The dynamic pressure of the flow.
        feedback: The limit is a property of the liquid at its temperature, whatever its speed.
    explanation: >
      At its vapour pressure the liquid boils, even when cold. The bubbles are carried on to
      higher pressure and collapse, which causes noise, pitting and a loss of head.
