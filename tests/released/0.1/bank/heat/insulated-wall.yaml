title: Heat flow through an insulated wall
difficulty: 2
statement: >
  A workshop wall at {{ site }} has an area of {{ A }}. Its inner layer is blockwork, with a
  thickness of {{ x_1 }} and a thermal conductivity of {{ k_1 }}. Its outer layer is insulation,
  with a thickness of {{ x_2 }} and a conductivity of {{ k_2 }}. The wall's inner face is steady
  at {{ T_i }}, and its outer face at {{ T_o }}.
quantities:
  x_1: thickness of the blockwork
  k_1: conductivity of the blockwork
  R_1: thermal resistance of the blockwork
  x_2: thickness of the insulation
  k_2: conductivity of the insulation
  R_2: thermal resistance of the insulation
  T_j: {meaning: temperature where the layers meet, unit: degC}
given:
  A: 12 to 40 m^2 step 2
  x_1: 100, 140, 190, 215 mm
  k_1: 0.2 to 0.6 W/(m*K) step 0.05
  x_2: 25, 40, 50, 60 mm
  k_2: 0.03 to 0.04 W/(m*K) step 0.002
  T_i: 16 to 24 degC step 1
  T_o: -12 to -2 degC step 1
laws:
  - temperature-difference
  - layer-resistance: {R: R_1, x: x_1, k: k_1}
  - layer-resistance: {R: R_2, x: x_2, k: k_2}
  - says: The same heat crosses both layers in turn, so their resistances add.
    equation: R = R_1 + R_2
    mistakes:
      - name: layers combined in parallel
        equation: 1/R = 1/R_1 + 1/R_2
        feedback: The heat has no choice of path, so the layers are in series.
  - steady-conduction
  - use: steady-conduction
    with: {dT: T_i - T_j, R: R_1}
    says: The same heat flow crosses the blockwork alone.
    mistakes:
      - name: wrong layer's resistance
        equation: Q = (T_i - T_j)/R_2
        feedback: It is the blockwork that lies between the inner face and the joint.
ask:
  dT: delta_K
  Q: {unit: W, marks: 2}
  T_j: {unit: degC, marks: 2, tolerance: 0.3}
example:
  given: {A: 20 m^2, x_1: 100 mm, k_1: 0.4 W/(m*K), x_2: 40 mm, k_2: 0.04 W/(m*K), T_i: 20 degC, T_o: -5 degC}
  answers: {dT: 25 delta_K, Q: 400 W, T_j: 15 degC}
