title: Closing the delivery valve
difficulty: 1
ask:
  throttling:
    prompt: >
      The delivery valve of a centrifugal pump, whose head falls as its discharge rises, is partly
      closed. The speed is unchanged. What happens at the pump?
    right: The discharge falls and the head rises.
    wrong:
      - text: The discharge falls and the head falls.
        feedback: The pressure falls beyond the valve, but the pump stays on its own curve.
      - text: The discharge holds and the head rises.
        feedback: That is how a positive-displacement pump behaves.
      - The discharge rises and the head falls.
    explanation: >
      The valve adds a loss, which makes the system curve steeper. The pump curve is unchanged, so
      the crossing moves along it to a lower discharge and a higher head.
