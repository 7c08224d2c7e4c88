title: Why blades curve backwards
difficulty: 2
ask:
  answer:
    prompt: Why do most centrifugal pumps have backward-curved blades?
    right: The head falls as the flow rises, so the power is self-limiting.
    wrong:
      - text: They give the greatest head for a given tip speed and discharge.
        feedback: They give the least whirl of the three shapes, and so the least head.
      - text: They give the highest absolute velocity at the impeller's outlet.
        feedback: They give the lowest, which leaves less for the casing to recover.
      - text: The head is the same at every flow, so the pressure is steady.
        feedback: That is the ideal curve of radial blades.
    explanation: >
      With backward-curved blades the whirl, and so the head, falls as the discharge rises. The
      power reaches a peak, so a motor can be chosen that no operating point will overload.
