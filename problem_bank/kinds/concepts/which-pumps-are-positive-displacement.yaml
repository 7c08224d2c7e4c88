title: Positive-displacement pumps
difficulty: 1
ask:
  displacement:
    prompt: Which of these are positive-displacement pumps?
    right:
      - A gear pump
      - A diaphragm pump
      - A helical rotor pump
    wrong:
      - text: A propeller pump
        feedback: "A propeller traps no water: its blades give the water whirl."
      - text: A mixed-flow pump
        feedback: A mixed-flow pump has an impeller with open passages.
    explanation: >
      A positive-displacement pump traps a volume and pushes it out, as gear, diaphragm and helical
      rotor pumps do. Propeller and mixed-flow pumps are rotodynamic: their blades add momentum to a
      stream that is never shut in.
