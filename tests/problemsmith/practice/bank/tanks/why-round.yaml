title: Why tanks are round
ask:
  why:
    prompt: Why are large tanks round?
    right: The wall is then in pure tension.
    wrong:
      - {text: They hold more for their floor area., feedback: Any upright wall holds the same.}
      - They are easier to paint.
    explanation: A hoop carries an even pressure without bending.
