quantities:
  N: {meaning: shaft speed, unit: rpm}
  Q: {meaning: discharge, unit: m^3/s}
  H: {meaning: total head, unit: m}
  H_stage: {meaning: head of one stage, unit: m}
  n_stages: {meaning: number of stages, unit: "", symbol: n, whole: yes}
  N_s: {meaning: specific speed, unit: ""}
  Ns: {meaning: dimensionless specific speed, unit: "", symbol: n_s}

laws:
  stages-in-series:
    says: Stages in series pass the same flow and add their heads.
    equation: H = n_stages*H_stage
    mistakes:
      - name: whole head assigned to one stage
        equation: H = H_stage
        feedback: The stages share the total head equally.

  specific-speed:
    says: This specific speed takes the speed in rpm, the discharge in m³/s and the head in metres.
    equation: N_s = N*sqrt(Q)/H^0.75
    units: {N: rpm, Q: m^3/s, H: m}
    mistakes:
      - name: discharge left in litres per second
        equation: N_s = N*sqrt(Q)/H^0.75
        units: {Q: L/s}
        feedback: The discharge must be in m³/s here.
      - name: discharge shared among the stages
        equation: N_s = N*sqrt(Q/n_stages)/H^0.75
        feedback: The whole discharge passes through every stage in turn.
      - name: turbine exponent used on the head
        equation: N_s = N*sqrt(Q)/H^1.25
        feedback: The exponent 5/4 belongs to a turbine's specific speed, which is based on power.

  dimensionless-specific-speed:
    says: The specific speed ties the shaft speed, in rev/s, to the duty.
    equation: Ns = N*sqrt(Q)/(g*H)^0.75
    mistakes:
      - name: g left out of the specific speed
        equation: Ns = N*sqrt(Q)/H^0.75
        feedback: The dimensionless specific speed is formed with $gH$, not with $H$ alone.
