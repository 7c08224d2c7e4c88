quantities:
  N: {meaning: shaft speed, unit: rpm}
  Q: {meaning: discharge, unit: m^3/s}
  H: {meaning: total head, unit: m}
  H_stage: {meaning: head of one stage, unit: m}
  n_stages: {meaning: number of stages, unit: "", symbol: n, whole: yes}
  N_s: {meaning: specific speed, unit: "", labels: [rpm]}
  Ns: {meaning: dimensionless specific speed, unit: "", symbol: n_s}
  scale: {meaning: ratio of the prototype's size to the model's, unit: "", symbol: \lambda}
  N_mod: {meaning: speed of the model, unit: rpm, symbol: N_m}
  N_pro: {meaning: speed of the prototype, unit: rpm, symbol: N_p}
  Q_mod: {meaning: discharge of the model, unit: m^3/s, symbol: Q_m}
  Q_pro: {meaning: discharge of the prototype, unit: m^3/s, symbol: Q_p}
  H_mod: {meaning: head of the model, unit: m, symbol: H_m}
  H_pro: {meaning: head of the prototype, unit: m, symbol: H_p}
  P_mod: {meaning: shaft power of the model, unit: W, symbol: P_m}
  P_pro: {meaning: shaft power of the prototype, unit: W, symbol: P_p}
  D: {meaning: impeller diameter, unit: m}
  C_Q: {meaning: flow coefficient, unit: ""}
  C_H: {meaning: head coefficient, unit: ""}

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

  similar-head:
    says: At corresponding points, similar pumps have the same head coefficient $gH/(N^2 D^2)$.
    equation: H_pro/H_mod = (scale*N_pro/N_mod)^2
    mistakes:
      - name: size left out of the head law
        equation: H_pro/H_mod = (N_pro/N_mod)^2
        feedback: The head follows the blade speed, which depends on the size as well as on the shaft speed.
      - name: head ratio not squared
        equation: H_pro/H_mod = scale*N_pro/N_mod
        feedback: The head varies as the square of the blade speed.

  similar-discharge:
    says: At corresponding points, similar pumps have the same flow coefficient $Q/(N D^3)$.
    equation: Q_pro/Q_mod = scale^3*N_pro/N_mod
    mistakes:
      - name: discharge scaled with the square of size
        equation: Q_pro/Q_mod = scale^2*N_pro/N_mod
        feedback: The flow area grows as the square of the size, and the velocities grow with the size too.
      - name: speed ratio inverted in the flow law
        equation: Q_pro/Q_mod = scale^3*N_mod/N_pro
        feedback: A pump delivers more as it runs faster, so keep the same pump on top in every ratio.

  flow-coefficient:
    says: The flow coefficient is the discharge made dimensionless with the speed and the diameter.
    equation: C_Q = Q/(N*D^3)

  head-coefficient:
    says: The head coefficient is the energy given to each kilogram, made dimensionless with the speed and the diameter.
    equation: C_H = g*H/(N^2*D^2)
