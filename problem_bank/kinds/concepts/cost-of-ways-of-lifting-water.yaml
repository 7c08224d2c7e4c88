title: The cost of lifting water
difficulty: 1
ask:
  cost:
    prompt: >
      Where all are available and labour is paid, which source of power usually costs the most for
      each cubic metre lifted, and which the least?
    right: Human effort the most, and mains electricity the least
    wrong:
      - text: Mains electricity the most, and human effort the least
        feedback: A hand device is cheap to buy, but lifts very little in a day.
      - text: A diesel engine the most, and draught animals the least
        feedback: Animals must be fed and tended, and give little power.
      - text: Draught animals the most, and a diesel engine the least
        feedback: An animal does the work of several people, and an engine needs fuel and upkeep.
    explanation: >
      A person can keep up less than 100 W, so a day of wages buys under a kilowatt-hour of work. An
      electric motor buys the same work for very little, and needs less upkeep than an engine.
