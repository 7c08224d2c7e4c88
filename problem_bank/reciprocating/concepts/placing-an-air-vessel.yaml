title: Where to fit an air vessel
difficulty: 1
ask:
  answer:
    prompt: Where on a long delivery pipe does an air vessel do most good?
    right: Close to the cylinder.
    wrong:
      - text: Close to the outlet.
        feedback: Nearly the whole column would still start and stop with the piston.
      - text: Half-way along the pipe.
        feedback: Half of the column would still start and stop with the piston.
      - text: At the pipe's highest point.
        feedback: What matters is the length of pipe between the cylinder and the vessel.
    explanation: >
      Only the water between the cylinder and the vessel has to follow the piston, so that length
      should be as short as possible.
