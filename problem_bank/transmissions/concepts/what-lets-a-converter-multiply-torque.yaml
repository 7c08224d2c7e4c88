title: How a converter multiplies torque
difficulty: 1
ask:
  guide:
    prompt: >
      What lets a torque converter give more torque than it receives, which a fluid coupling cannot
      do?
    right: A fixed guide wheel that turns the flow of oil
    wrong:
      - text: A turbine wheel that is larger than the pump wheel
        feedback: With only two wheels the torques are equal, whatever their sizes.
      - text: An oil that is much more viscous than usual
        feedback: The torque is carried by the momentum of the oil, not by its viscosity.
      - text: A train of gears inside the turbine hub
        feedback: A converter changes its ratio smoothly, with no gears.
    explanation: >
      The guide wheel is held by the housing, so it can add a torque of its own to the oil. The
      turbine wheel receives the sum of the torques of the pump and guide wheels.
