title: Lift pumps and force pumps
difficulty: 1
ask:
  answer:
    prompt: What can a force pump do that a simple lift pump cannot?
    right: Send water to a level above its own spout.
    wrong:
      - text: Suck water up from a depth of more than 10.3 m.
        feedback: In both pumps it is the atmosphere that drives water up the suction pipe.
      - text: Work with no valves in the water's path.
        feedback: Both need valves to stop the water from running back.
      - text: Give a steady flow without an air vessel.
        feedback: The flow of both rises and falls with the piston.
    explanation: >
      A lift pump raises water only to its spout, where it runs out. A force pump has a closed
      delivery side, so its piston can drive the water higher.
