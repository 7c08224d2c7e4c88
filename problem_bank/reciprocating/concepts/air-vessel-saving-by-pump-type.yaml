title: Which pump gains more from air vessels
difficulty: 2
ask:
  answer:
    prompt: >
      Air vessels save a much larger share of the pipe friction work in a single-acting pump than in
      a double-acting one. Why?
    right: The double-acting pump's mean flow is nearer its peak flow.
    wrong:
      - text: The double-acting pump loses more of its flow through slip.
        feedback: The difference remains even if neither pump has any slip.
      - text: The double-acting pump's rod adds friction of its own.
        feedback: The saving concerns friction in the pipes only.
      - text: The double-acting pump has no acceleration head to be removed.
        feedback: >
          Its columns also stop at every dead centre, and acceleration does no net work in either
          pump.
    explanation: >
      The mean flow is $1/\pi$ of the peak in a single-acting pump, and $2/\pi$ of it in a
      double-acting one. Friction goes as the square of the flow, so steadying the more uneven flow
      saves more: about 85 %, against 39 %.
