title: Discharge of a double-acting pump
difficulty: 1
ask:
  answer:
    prompt: >
      A double-acting pump has a rod on one side of its piston. How does its theoretical discharge
      compare with that of a single-acting pump of the same bore, stroke and speed?
    right: It is a little less than twice as much.
    wrong:
      - text: It is exactly twice as much.
        feedback: That would be so only if the rod took up no room.
      - text: It is a little more than twice as much.
        feedback: The rod takes room away from the water on its side of the piston.
      - text: It is the same, but delivered more evenly.
        feedback: Each face of the piston delivers once in every revolution.
    explanation: >
      Both faces of the piston deliver, but the face on the rod's side is smaller by the area of the
      rod.
