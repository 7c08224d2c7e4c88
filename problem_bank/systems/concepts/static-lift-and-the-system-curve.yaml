title: A falling water level and the system curve
difficulty: 2
ask:
  curve:
    prompt: >
      The level in a well falls during a dry summer, and the pipework is unchanged. What happens to
      the system curve of head against discharge?
    right: It moves up, and keeps its shape.
    wrong:
      - text: It moves down, and keeps its shape.
        feedback: The water must now be raised further.
      - text: It grows steeper, from the same start.
        feedback: The steepness comes from the losses, and the pipework is the same.
      - text: It stays put, and the pump curve drops.
        feedback: The pump curve depends on the pump and its speed.
    explanation: >
      The system curve is the static lift plus the losses. A lower level adds the same head at every
      discharge, so the curve rises and the pump delivers less.
