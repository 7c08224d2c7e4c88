title: Why a ram feeds a tank
difficulty: 1
ask:
  tank:
    prompt: Why does a hydraulic ram usually deliver to a storage tank?
    right: Its small flow goes on day and night, but demand does not.
    wrong:
      - text: It must be stopped for much of each day to cool down.
        feedback: A ram burns no fuel, and can run without a break.
      - text: Water from the tank is needed to prime it for every stroke.
        feedback: A ram stands below its supply, so it is always full.
      - text: The tank supplies the head that keeps the ram working.
        feedback: The fall in the drive pipe powers the ram.
    explanation: >
      A ram delivers a trickle for 24 hours a day. The tank saves what arrives when nobody needs it,
      and meets peaks of demand that the ram alone could not.
