title: When separation threatens
difficulty: 2
figures:
  - {kind: indicator-diagram, in: solution, acceleration: yes}
ask:
  answer:
    prompt: >
      In a reciprocating pump without air vessels, at which point of each stroke is the water most
      likely to separate from the piston?
    right: The start of suction and the end of delivery.
    wrong:
      - text: The end of suction and the start of delivery.
        feedback: At those points the water's inertia presses it against the piston.
      - text: The middle of suction and the middle of delivery.
        feedback: The piston is fastest there, but its acceleration is zero.
      - text: The start of suction and the start of delivery.
        feedback: As delivery starts the piston is pushing the column, so the head is at its highest.
    explanation: >
      As suction starts the piston draws away from water at rest, and as delivery ends the moving
      column runs on ahead of it. Each is the lowest head of its stroke.
