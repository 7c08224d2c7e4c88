title: A second pump in parallel
difficulty: 2
ask:
  parallel:
    prompt: >
      A second, identical centrifugal pump is started in parallel with the first, on a main with
      considerable friction. What happens to the total discharge?
    right: It rises, but to less than double.
    wrong:
      - text: It rises to exactly double.
        feedback: That would need the head to stay the same at the greater flow.
      - text: It rises to more than double.
        feedback: Neither pump can deliver more against a higher head.
      - text: It holds, while the head doubles.
        feedback: Heads add in series, not in parallel.
    explanation: >
      The greater flow loses more head in the main. Both pumps therefore work at a higher head than
      one did alone, and each delivers less.
