title: The curve of pumps in series
difficulty: 1
ask:
  series:
    prompt: How is the combined curve of two pumps in series drawn from their own curves?
    right: Add their heads at each discharge.
    wrong:
      - text: Add their discharges at each head.
        feedback: That is the rule for pumps in parallel.
      - text: Average their heads at each discharge.
        feedback: The second pump builds on the head of the first.
      - text: Add both their heads and their discharges.
        feedback: The same water passes through both pumps.
    explanation: >
      The same discharge passes through each pump in turn, and each adds its own head to it.
