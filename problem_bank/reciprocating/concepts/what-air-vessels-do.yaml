title: What air vessels do
difficulty: 2
figures:
  - {kind: reciprocating-pump, in: question, vessels: both}
ask:
  answer:
    prompt: >
      Large air vessels are fitted on both sides of a reciprocating pump, close to the cylinder.
      Which of these follow?
    right:
      - The flow in the pipes is steadier.
      - The pump can run faster without separation.
      - Less work is lost to pipe friction.
    wrong:
      - text: The theoretical discharge of each stroke is larger.
        feedback: The bore and the stroke fix that, and neither has changed.
      - text: The static head on the pump is smaller.
        feedback: The levels of the sump and the outlet fix that.
    explanation: >
      The vessels take up the pulses, so the long columns no longer have to be accelerated. They
      also flow at the mean velocity, at which friction is much less than at the peak.
