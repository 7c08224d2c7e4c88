constants:
  g: {meaning: acceleration of gravity, value: 9.81 m/s^2, rough: 9.8}
  rho: {meaning: density of water, value: 1000 kg/m^3}
