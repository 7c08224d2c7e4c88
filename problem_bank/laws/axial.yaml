quantities:
  H: {meaning: head, unit: m}
  Q: {meaning: discharge, unit: m^3/s}
  Ku: {meaning: speed ratio, unit: ""}
  Kf: {meaning: flow ratio, unit: ""}
  Vf: {meaning: axial velocity, unit: m/s}
  u: {meaning: blade speed, unit: m/s}
  Vu2: {meaning: whirl velocity at outlet, unit: m/s}
  D_tip: {meaning: tip diameter, unit: m}
  D_hub: {meaning: hub diameter, unit: m}
  u_tip: {meaning: blade speed at the tip, unit: m/s}
  u_hub: {meaning: blade speed at the hub, unit: m/s}
  Vu2_tip: {meaning: outlet whirl at the tip, unit: m/s}
  Vu2_hub: {meaning: outlet whirl at the hub, unit: m/s}
  beta1_tip: {meaning: rotor inlet angle at the tip, unit: deg, max: 90 deg}
  beta2_tip: {meaning: rotor outlet angle at the tip, unit: deg, max: 90 deg}
  alpha2_tip: {meaning: diffuser inlet angle at the tip, unit: deg, max: 90 deg}
  beta1_hub: {meaning: rotor inlet angle at the hub, unit: deg, max: 90 deg}
  beta2_hub: {meaning: rotor outlet angle at the hub, unit: deg, max: 90 deg}
  alpha2_hub: {meaning: diffuser inlet angle at the hub, unit: deg, max: 90 deg}

laws:
  speed-ratio:
    says: The speed ratio compares the tip speed with the velocity that the head would give a jet.
    equation: u_tip = Ku*sqrt(2*g*H)

  flow-ratio:
    says: The flow ratio compares the axial velocity with the velocity that the head would give a jet.
    equation: Vf = Kf*sqrt(2*g*H)

  annulus-discharge:
    says: The water passes through the ring between the hub and the blade tips.
    equation: Q = pi/4*(D_tip^2 - D_hub^2)*Vf
    mistakes:
      - name: quarter left out of the annulus area
        equation: Q = pi*(D_tip^2 - D_hub^2)*Vf
        feedback: With diameters, the area of a circle is $\pi D^2/4$.

  equal-work:
    says: The blades do the same work at every radius, and with no inlet whirl Euler's equation gives it.
    equation: g*H = u*Vu2
