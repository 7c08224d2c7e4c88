title: The ideal curve of radial blades
difficulty: 2
ask:
  answer:
    prompt: >
      An impeller has radial blade tips and no inlet whirl. At constant speed, with no slip or
      losses, how does its head change as the discharge rises?
    right: It stays the same at every discharge.
    wrong:
      - text: It falls along a straight line.
        feedback: That needs backward-curved blades, whose whirl falls as the flow rises.
      - text: It rises along a straight line.
        feedback: That needs forward-curved blades, whose whirl rises with the flow.
      - text: It falls as the square of the discharge.
        feedback: Losses curve a real characteristic, but there are none here.
    explanation: >
      At a radial tip the whirl equals the blade speed, whatever the flow velocity. The Euler head
      is therefore $u_2^2/g$ at every discharge.
