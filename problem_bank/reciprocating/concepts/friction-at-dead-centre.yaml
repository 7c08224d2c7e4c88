title: Why friction is left out of the separation check
difficulty: 2
ask:
  answer:
    prompt: >
      A pump has no air vessel. Why is pipe friction left out when the head in its cylinder is
      worked out for the start of suction?
    right: The water in the pipe is at rest then.
    wrong:
      - text: Friction is always too small to matter.
        feedback: At mid-stroke it can be a large part of the head.
      - text: Friction and acceleration cancel then.
        feedback: The acceleration head is at its peak then, with nothing to offset it.
      - text: The separation head allows for friction.
        feedback: The separation head belongs to the water, and has nothing to do with the pipe.
    explanation: >
      Friction goes as the square of the velocity, which is zero at dead centre. It peaks at
      mid-stroke, where the acceleration head is zero.
