quantities:
  E: {meaning: e.m.f. of the battery, unit: V}
  R: {meaning: resistance, unit: ohm}
  I: {meaning: current, unit: A, signed: yes}
  R_L: {meaning: resistance of the load, unit: ohm}
  I_L: {meaning: current in the load, unit: A}
  I_1: {meaning: current out of battery 1, unit: A, signed: yes}
  I_2: {meaning: current out of battery 2, unit: A, signed: yes}
  P: {meaning: power in the load, unit: W}

laws:
  junction-rule:
    says: By Kirchhoff's current law, what flows into a junction flows out of it.
    equation: I_L = I_1 + I_2

  loop-rule:
    says: By Kirchhoff's voltage law, the e.m.f. round a loop equals the sum of the voltage drops.
    equation: E = I*R + I_L*R_L
    mistakes:
      - name: load given one battery's current
        equation: E = I*(R + R_L)
        feedback: The load carries the currents of both batteries.

  load-power:
    says: A resistor turns power into heat as the square of its current.
    equation: P = I_L^2*R_L
