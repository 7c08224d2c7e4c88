title: Why a centrifugal pump is primed
difficulty: 1
ask:
  answer:
    prompt: >
      Why must a centrifugal pump that stands above its sump be filled with water before it is
      started?
    right: Spinning air makes too little suction to lift the water.
    wrong:
      - text: The impeller develops no head at all unless it turns in a liquid.
        feedback: It develops much the same head in air, but that is a head of air.
      - text: The dry impeller would be out of balance at full speed.
        feedback: An impeller is balanced whether it is wet or dry.
      - text: An empty pump takes so much power that the motor stalls.
        feedback: An impeller takes far less power in air than in water.
    explanation: >
      The pressure rise across an impeller is in proportion to the density of the fluid in it. Air
      is about 800 times less dense than water, so a head of 40 m of air lifts water by only 5 cm.
