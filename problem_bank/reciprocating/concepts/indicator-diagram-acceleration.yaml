title: Acceleration on the indicator diagram
difficulty: 2
figures:
  - {kind: indicator-diagram, in: solution, acceleration: yes}
ask:
  answer:
    prompt: >
      What does the acceleration of the water in the pipes do to the rectangle of an ideal indicator
      diagram?
    right: It tilts the top and bottom, and adds no area.
    wrong:
      - text: It tilts the top and bottom, and adds some area.
        feedback: The water ends each stroke at rest, so the work of speeding it up is given back.
      - text: It bows the top and bottom out, and adds some area.
        feedback: That is the effect of friction, which peaks at mid-stroke.
      - text: It moves the whole diagram up, and adds no area.
        feedback: The acceleration head changes sign half-way through each stroke.
    explanation: >
      The acceleration head varies in a straight line along the stroke, and is zero at its middle.
      The triangle that it adds in one half equals the one that it removes in the other.
