quantities:
  T_i: {meaning: temperature of the inner face, unit: degC}
  T_o: {meaning: temperature of the outer face, unit: degC}
  dT: {meaning: temperature difference across the wall, unit: delta_K, symbol: \Delta T}
  x: {meaning: thickness, unit: m}
  k: {meaning: thermal conductivity, unit: W/(m*K)}
  A: {meaning: area of the wall, unit: m^2}
  R: {meaning: thermal resistance of the wall, unit: K/W}
  Q: {meaning: rate of heat flow, unit: W, symbol: "\\dot{Q}"}

laws:
  temperature-difference:
    says: Heat is driven by the difference between the temperatures of the two faces.
    equation: dT = T_i - T_o

  layer-resistance:
    says: A layer resists heat more if it is thick, and less if it is wide or conducts well.
    equation: R = x/(k*A)

  steady-conduction:
    says: The rate of heat flow is the temperature difference over the resistance.
    equation: Q = dT/R
