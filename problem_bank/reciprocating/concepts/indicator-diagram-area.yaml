title: What an indicator diagram's area shows
difficulty: 1
ask:
  answer:
    prompt: >
      An indicator diagram plots the head in the cylinder of a single-acting pump against the
      piston's travel. For a given pump, what does its enclosed area measure?
    right: The work done in one revolution.
    wrong:
      - text: The volume delivered in one revolution.
        feedback: The swept volume follows from the diagram's length alone.
      - text: The greatest force on the piston rod.
        feedback: That follows from the diagram's highest point.
      - text: The flow that is lost through slip.
        feedback: The diagram records head and travel, not how much water leaks.
    explanation: >
      Head is in proportion to the force on the piston, and force times travel is work. The area
      times $\rho g A$ is the work of one cycle.
