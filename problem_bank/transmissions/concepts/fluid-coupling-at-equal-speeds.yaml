title: A fluid coupling with no slip
difficulty: 2
ask:
  slip:
    prompt: >
      What happens in a fluid coupling if the turbine wheel reaches the speed of the pump wheel?
    right: The oil stops circulating, and no torque is passed.
    wrong:
      - text: The oil circulates fastest, and the torque is greatest.
        feedback: It is the difference of the speeds that drives the oil round.
      - text: The wheels lock together, and pass the full torque.
        feedback: Nothing but the oil joins the two wheels.
      - text: The oil circulates backwards, and brakes the load.
        feedback: That needs the turbine wheel to run faster than the pump wheel.
    explanation: >
      At equal speeds the two wheels raise equal centrifugal pressures, so no oil flows from one to
      the other. A coupling must slip, by about 2 to 5 %, to carry its load.
