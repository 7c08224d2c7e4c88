title: A pump for mud
difficulty: 1
ask:
  kind:
    prompt: Thick, gritty mud must be pumped out of a trench. Which pump will stand up to it best?
    right: A diaphragm pump
    wrong:
      - text: A sliding-vane pump
        feedback: Grit would wear the vanes where they rub on the casing.
      - text: An external gear pump
        feedback: Grit would wear or jam the teeth.
      - text: A deep-well jet pump
        feedback: Mud would block the small nozzle.
    explanation: >
      A diaphragm displaces the liquid by flexing. No close-fitting surfaces slide in the mud, so
      grit does little harm.
