title: What the foot valve does
difficulty: 1
ask:
  answer:
    prompt: What is the main purpose of the foot valve on a centrifugal pump's suction pipe?
    right: To keep the pump full of water when it stops.
    wrong:
      - text: To regulate the discharge while the pump runs.
        feedback: >
          Flow is regulated on the delivery side, since throttling the suction invites cavitation.
      - text: To keep weed and stones out of the impeller.
        feedback: That is the job of the strainer, which is often fitted beside it.
      - text: To raise the pressure at the eye of the impeller.
        feedback: Like any fitting it causes a loss, which lowers that pressure.
    explanation: >
      The foot valve lets water up the pipe but not back down. The pipe and the casing therefore
      stay primed for the next start.
