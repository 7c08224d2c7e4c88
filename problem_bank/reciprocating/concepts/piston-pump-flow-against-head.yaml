title: Discharge when the head rises
difficulty: 1
ask:
  answer:
    prompt: >
      A reciprocating pump in good order runs at a fixed speed. Its total head is doubled. What
      happens to the discharge?
    right: It stays almost the same.
    wrong:
      - text: It falls to about a half.
        feedback: >
          That would keep the power fixed, but here the drive holds the speed and supplies more
          power.
      - text: It falls to about a quarter.
        feedback: No square law links the head to the volume that a piston sweeps.
      - text: It rises by about two fifths.
        feedback: >
          Flow goes as the root of the head through an orifice, but here the piston sets the flow.
    explanation: >
      The discharge is the swept volume times the speed. A higher head takes more power and adds a
      little leakage, but does not change the swept volume.
