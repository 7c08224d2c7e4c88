title: Total head with the supply above the pump
difficulty: 1
ask:
  flooded:
    prompt: >
      A pump stands below the surface of its supply tank. How do the height of that surface above
      the pump, and the suction pipe's loss, enter the total head?
    right: The height is subtracted, and the loss is added.
    wrong:
      - text: The height is added, and the loss is added too.
        feedback: The height is added only when the pump stands above its supply.
      - text: The height is subtracted, and the loss is too.
        feedback: Friction never helps the flow.
      - The height is added, and the loss is subtracted.
    explanation: >
      Water that starts above the pump has less far to rise. Friction opposes the flow wherever the
      pump stands, so losses are always added.
