title: The efficiency of a fluid coupling
difficulty: 1
statement: >
  The pump wheel of a fluid coupling takes a torque {{ T_p }} at {{ N_p }} revolutions per second.
  The slip, as a fraction of that speed, is {{ S }}. Ignore bearing friction and windage, and give
  the efficiency as a fraction too.
quantities: {eta: efficiency of the coupling}
symbols: [T_p, N_p, S]
laws:
  - coupling-slip
  - use: coupling-torques
    mistakes:
      - name: torque reduced by the slip
        equation: T_t = (1 - S)*T_p
        feedback: A coupling loses speed, not torque.
  - wheel-power: {P: P_p, N: N_p, T: T_p}
  - wheel-power: {P: P_t, N: N_t, T: T_t}
  - transmission-efficiency
  - transmission-heat
ask:
  eta: {in_terms_of: [S], marks: 2}
  P_h: {in_terms_of: [T_p, N_p, S], marks: 2}
example:
  answers: {eta: 1 - S, P_h: 2*pi*N_p*T_p*S}
