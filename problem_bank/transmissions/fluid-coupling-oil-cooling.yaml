title: Cooling the oil of a fluid coupling
difficulty: 2
statement: >
  A fluid coupling at {{ site }} carries a torque of {{ T_p }} to a large fan. Its pump wheel runs
  at {{ N_p }}, and the slip is {{ S }}. All the power that is lost goes into the oil, which has a
  specific heat capacity of {{ c }} and is led off to a cooler. The oil may warm by no more than
  {{ dT }} as it passes through the coupling.
quantities:
  T_p: torque
  c: {meaning: specific heat capacity of the oil, unit: J/(kg*K)}
  dT: {meaning: greatest allowed rise in the oil's temperature, unit: delta_K, symbol: \Delta\theta}
  m: {meaning: least mass flow of oil, unit: kg/s, symbol: "\\dot{m}"}
given:
  T_p: 1000 to 4000 N*m step 250
  N_p: 740, 985, 990, 1480, 1490 rpm
  S: 2 to 5 % step 0.2
  c: 1.9, 2, 2.1 kJ/(kg*K)
  dT: 10 to 25 delta_K step 1
laws:
  - wheel-power: {P: P_p, N: N_p, T: T_p}
  - says: The two torques are equal, so the share of the power that is lost is the slip.
    equation: P_h = S*P_p
    also: [P_h = P_p - (1 - S)*P_p]
    mistakes:
      - name: output power taken as the heat
        equation: P_h = (1 - S)*P_p
        feedback: The heat is the power that does not reach the fan.
  - says: The oil carries the heat away by warming.
    equation: P_h = m*c*dT
ask:
  P_p: kW
  P_h: {unit: kW, marks: 2}
  m: kg/s
example:
  given: {T_p: 3000 N*m, N_p: 1480 rpm, S: 3 %, c: 2 kJ/(kg*K), dT: 15 delta_K}
  answers: {P_p: 464.956 kW, P_h: 13.9487 kW, m: 0.464956 kg/s}
