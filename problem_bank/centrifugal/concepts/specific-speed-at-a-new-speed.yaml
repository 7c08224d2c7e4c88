title: Specific speed at a new shaft speed
difficulty: 2
ask:
  answer:
    prompt: >
      A pump's shaft speed is doubled, and it again works at its best efficiency. What happens to
      its specific speed?
    right: It stays the same.
    wrong:
      - text: It doubles.
        feedback: The discharge and the head change too, and both are in the specific speed.
      - text: It is halved.
        feedback: Put the new discharge and head into the definition, as well as the new speed.
      - text: It rises by a factor of 2.8.
        feedback: That allows for the new speed and discharge, but not for the new head.
    explanation: >
      The discharge doubles and the head is four times as great, so $N\sqrt{Q}/H^{3/4}$ is
      multiplied by $2\sqrt{2}/4^{3/4} = 1$. Specific speed describes a pump's shape, not how fast
      it is run.
