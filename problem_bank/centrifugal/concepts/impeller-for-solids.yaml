title: An impeller for water with solids
difficulty: 1
ask:
  answer:
    prompt: >
      Water that carries solids is often pumped with an open impeller. How does this compare with
      an ordinary closed one?
    right: It clogs less readily, but is less efficient.
    wrong:
      - text: It is more efficient, but clogs more readily.
        feedback: Shrouds guide the water well, but they also enclose passages in which solids lodge.
      - text: It clogs less readily, but needs two inlets.
        feedback: The number of inlets has nothing to do with the shrouds.
      - text: It needs no priming, but is less efficient.
        feedback: An impeller full of air makes almost no suction, with or without shrouds.
    explanation: >
      An open impeller has no shrouds to trap solids. More water slips past the edges of its
      blades, so it is less efficient than a closed one.
