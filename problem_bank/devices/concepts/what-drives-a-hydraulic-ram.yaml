title: What drives a hydraulic ram
difficulty: 1
ask:
  principle:
    prompt: What forces water into the delivery pipe of a hydraulic ram?
    right: The surge of pressure when the waste valve slams shut
    wrong:
      - text: The steady pressure of the supply in the drive pipe
        feedback: That pressure could raise water only to the level of the supply.
      - text: A small turbine that is turned by the escaping waste water
        feedback: The only moving parts of a ram are two valves.
      - text: The suction of a fast jet as it passes through a throat
        feedback: That is how a jet pump works.
    explanation: >
      Water speeds up in the drive pipe until it drags the waste valve shut. The water hammer that
      follows opens the delivery valve, and drives a little of the water far above its source.
