title: Darcy's factor and the friction coefficient
difficulty: 1
ask:
  answer:
    prompt: >
      One handbook writes the friction head as $4 f l v^2/(2 g d)$, and gives a pipe $f = 0.008$.
      What is that pipe's Darcy friction factor?
    right: "0.032"
    wrong:
      - text: "0.002"
        feedback: Darcy's formula has no 4 in front, so its factor must be the larger.
      - text: "0.008"
        feedback: The two formulas differ by a 4, so the same number cannot serve in both.
      - text: "0.016"
        feedback: The 2 in the velocity head appears in both formulas.
    explanation: >
      Darcy's formula is $h_f = f l v^2/(2 g d)$. To give the same head, its factor must be four
      times the friction coefficient.
