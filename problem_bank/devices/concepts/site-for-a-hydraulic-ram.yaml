title: A site for a hydraulic ram
difficulty: 2
ask:
  site:
    prompt: At which site could a hydraulic ram do the job?
    right: A stream falls 2 m, and 7 % of its flow is wanted 15 m up.
    wrong:
      - text: A stream falls 2 m, and 70 % of its flow is wanted 15 m up.
        feedback: Compare the power wanted with the power that the fall supplies.
      - text: A still pond has no outfall, and its water is wanted 15 m up.
        feedback: A ram is powered by water that falls and runs to waste.
      - text: A well holds water 15 m down, and it is wanted at the surface.
        feedback: A ram must stand below its supply.
    explanation: >
      A ram needs a fall of a metre or more, and somewhere for the waste water to go. It uses the
      fall of most of the water to lift about a twentieth to a tenth of it.
