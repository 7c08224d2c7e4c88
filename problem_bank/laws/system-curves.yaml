# Pump curves, system curves, and pumps that work together. A and B are two unlike pumps.
quantities:
  Q: {meaning: discharge at the operating point, unit: m^3/s}
  H: {meaning: head at the operating point, unit: m}
  H0: {meaning: shut-off head, unit: m}
  a: {meaning: coefficient of the pump curve, unit: s^2/m^5}
  H_st: {meaning: static lift, unit: m, symbol: "H_{st}"}
  k: {meaning: coefficient of the system curve, unit: s^2/m^5}
  n: {meaning: number of pumps, unit: "", whole: yes}
  Q_1: {meaning: discharge with one pump, unit: m^3/s}
  H_1: {meaning: head with one pump, unit: m}
  Q_s: {meaning: discharge with the pumps in series, unit: m^3/s}
  H_s: {meaning: head with the pumps in series, unit: m}
  Q_p: {meaning: discharge with the pumps in parallel, unit: m^3/s}
  H_p: {meaning: head with the pumps in parallel, unit: m}
  Q_A: {meaning: discharge of pump A, unit: m^3/s}
  Q_B: {meaning: discharge of pump B, unit: m^3/s}
  H_A: {meaning: head of pump A, unit: m}
  H_B: {meaning: head of pump B, unit: m}
  P_A: {meaning: shaft power of pump A, unit: W}
  P_B: {meaning: shaft power of pump B, unit: W}
  P: {meaning: shaft power, unit: W}
  eta: {meaning: pump efficiency, unit: "%", max: 100 %}
  eta_A: {meaning: efficiency of pump A, unit: "%", max: 100 %}
  eta_B: {meaning: efficiency of pump B, unit: "%", max: 100 %}
  eta_c: {meaning: combined efficiency, unit: "%", max: 100 %}

laws:
  pump-curve:
    says: The pump's head falls from its shut-off value as the discharge grows.
    equation: H = H0 - a*Q^2
    mistakes:
      - name: shut-off head taken as the working head
        equation: H = H0
        feedback: A pump gives its shut-off head only when nothing flows.

  system-curve:
    says: The pipeline needs the static lift, and losses that grow as the square of the discharge.
    equation: H = H_st + k*Q^2
    mistakes:
      - name: static lift left out of the system curve
        equation: H = k*Q^2
        feedback: The system curve starts from the static lift, not from the origin.
      - name: pipeline losses left out of the system curve
        equation: H = H_st
        feedback: The pump works against the pipeline's losses as well as the lift.

  series-pump-curve:
    says: In series the whole discharge passes through each pump, and their heads add.
    equation: H_s = n*H0 - n*a*Q_s^2
    mistakes:
      - name: only the shut-off heads added in series
        equation: H_s = n*H0 - a*Q_s^2
        feedback: Add the heads that the pumps give at this discharge, not just their shut-off heads.
      - name: pumps in series treated as parallel
        equation: H_s = H0 - a*(Q_s/n)^2
        feedback: Pumps in series share the head between them, not the discharge.

  parallel-pump-curve:
    says: In parallel each pump gives the whole head, and passes an equal share of the discharge.
    equation: H_p = H0 - a*(Q_p/n)^2
    mistakes:
      - name: share of the discharge not squared
        equation: H_p = H0 - a*Q_p^2/n
        feedback: Find one pump's share of the discharge first, and then square it.
      - name: pumps in parallel treated as series
        equation: H_p = n*(H0 - a*Q_p^2)
        feedback: Pumps in parallel share the discharge between them, not the head.

  heads-in-series:
    says: The water passes through both pumps in turn, so their heads add.
    equation: H = H_A + H_B

  discharges-in-parallel:
    says: Both pumps feed the same main, so their discharges add.
    equation: Q = Q_A + Q_B

  power-at-duty:
    says: A pump's efficiency is its water power over its shaft power.
    equation: eta = rho*g*Q*H/P
    mistakes:
      - name: water power multiplied by the efficiency
        equation: P = eta*rho*g*Q*H
        feedback: The shaft must supply more than the water gains, so divide by the efficiency.
      - name: water power given as the shaft power
        equation: P = rho*g*Q*H
        feedback: The shaft supplies the pump's losses as well as the water power.

  combined-efficiency:
    says: The pair's efficiency is all the water power over all the shaft power.
    equation: eta_c = rho*g*Q*H/(P_A + P_B)
    mistakes:
      - name: efficiencies averaged
        equation: eta_c = (eta_A + eta_B)/2
        feedback: A plain mean is not enough, since the pump that takes more power counts for more.
      - name: efficiencies multiplied
        equation: eta_c = eta_A*eta_B
        feedback: Efficiencies multiply only when one machine drives the next. Here each has its own shaft.
