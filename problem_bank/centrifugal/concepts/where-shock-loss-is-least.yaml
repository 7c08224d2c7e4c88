title: Where the shock loss is least
difficulty: 2
ask:
  answer:
    prompt: >
      A centrifugal pump runs at constant speed. At which discharge is the shock loss at its blade
      inlets least?
    right: At the design discharge.
    wrong:
      - text: At zero discharge.
        feedback: Friction is least there, but the water meets the blades at quite the wrong angle.
      - text: At the greatest discharge.
        feedback: The water then meets the blades at too steep an angle.
      - text: At half the design discharge.
        feedback: The flow velocity is then too low to match the blade angle.
    explanation: >
      The inlet blade angle matches the relative velocity at only one discharge. On either side of
      it, the loss grows about as the square of the departure.
