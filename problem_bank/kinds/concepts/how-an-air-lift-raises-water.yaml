title: Lifting water by gas buoyancy
difficulty: 2
ask:
  principle:
    prompt: >
      Compressed air is blown into the foot of a pipe that stands deep in a well. Why does water
      rise out of the top?
    right: The bubbly column is lighter than the water outside it.
    wrong:
      - text: The air makes a partial vacuum at the top of the pipe.
        feedback: The top of the pipe is open to the atmosphere.
      - text: The air raises the pressure on the surface of the well.
        feedback: The well is open, so its surface stays at atmospheric pressure.
      - text: Each burst of air sends a water hammer up the pipe.
        feedback: The device works with a steady stream of air.
    explanation: >
      An air lift works by buoyancy. The mixture in the pipe is less dense than water, so it must
      stand higher than the water in the well to balance the pressure at the foot.
