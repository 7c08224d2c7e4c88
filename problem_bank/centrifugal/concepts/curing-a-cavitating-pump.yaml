title: Curing a cavitating pump
difficulty: 2
ask:
  answer:
    prompt: >
      A pump that draws from an open sump is cavitating. Which change is most likely to cure it?
    right: Set the pump lower, nearer to the water.
    wrong:
      - text: Partly close a valve in the suction pipe.
        feedback: That adds a loss before the inlet, and lowers the pressure there.
      - text: Run the pump at a slightly higher speed.
        feedback: The pump then needs more NPSH, and the suction loss grows too.
      - text: Fit a delivery pipe with a larger bore.
        feedback: The discharge then rises, and with it the suction loss and the NPSH required.
    explanation: Each metre taken off the suction lift adds a metre to the available NPSH.
