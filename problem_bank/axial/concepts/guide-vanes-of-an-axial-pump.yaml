title: The guide vanes of an axial pump
difficulty: 1
ask:
  answer:
    prompt: What do the fixed guide vanes behind the rotor of an axial pump do?
    right: They remove the whirl, and recover it as pressure.
    wrong:
      - text: They add more whirl, and so raise the Euler head.
        feedback: Fixed vanes do no work, and whirl in the delivery pipe is wasted.
      - text: They stop the flow reversing when the pump is off.
        feedback: That needs a valve; the vanes leave the passage open.
      - text: They turn the flow outwards, into a spiral casing.
        feedback: The water leaves an axial pump along its axis.
    explanation: >
      The rotor leaves the water spinning. The vanes turn it back to the axial direction, which
      slows it and raises its pressure.
