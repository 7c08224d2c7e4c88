title: The size of an air vessel
difficulty: 1
ask:
  answer:
    prompt: >
      About how large is a typical air vessel, compared with the volume that the piston sweeps in
      one stroke?
    right: "5 to 9 times as large."
    wrong:
      - text: "0.1 to 0.2 times as large."
        feedback: It could not even hold the surplus of one stroke.
      - text: "1 to 2 times as large."
        feedback: Each stroke would squeeze the air so much that the pressure would swing widely.
      - text: "50 to 90 times as large."
        feedback: It would work, but a far smaller vessel already holds the pressure nearly steady.
    explanation: >
      The air must take up the surplus of each stroke with little change of pressure. Several swept
      volumes are enough for that.
