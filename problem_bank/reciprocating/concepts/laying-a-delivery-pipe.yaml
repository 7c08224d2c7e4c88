title: The safer way to lay a delivery pipe
difficulty: 3
ask:
  answer:
    prompt: >
      A pump without an air vessel feeds a high, distant tank through one level leg and one vertical
      leg. Which layout is safer against separation at the bend, and why?
    right: Level first, as the rising leg's water then weighs on the bend.
    wrong:
      - text: Rising first, as the level leg's water then weighs on the bend.
        feedback: A level leg adds no static head, and slowing it lowers the head at the bend.
      - text: Level first, as the pump then works against less static head.
        feedback: The tank is at the same height either way.
      - text: Neither, as the total length of the pipe is the same in both.
        feedback: That makes the head in the cylinder the same, but not the head at the bend.
    explanation: >
      As delivery ends, the slowing column lowers the head behind it. A bend at the foot has the
      static head in reserve, while a bend at the top has only the atmosphere.
