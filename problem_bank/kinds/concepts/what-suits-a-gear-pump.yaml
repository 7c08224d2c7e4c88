title: The duty of a gear pump
difficulty: 1
ask:
  duty:
    prompt: For which duty is a gear pump the best suited?
    right: Feeding lubricating oil to bearings
    wrong:
      - text: Lifting sandy water from a borehole
        feedback: Grit soon wears the close clearances on which the pump depends.
      - text: Clearing muddy water from a trench
        feedback: Solids would jam or wear the teeth.
      - text: Draining a large area of flooded land
        feedback: A gear pump moves only a small volume in each revolution.
    explanation: >
      A gear pump seals by the small gaps between its teeth and its casing. Clean oil lubricates
      them and hardly leaks through them, whereas grit wears them open.
