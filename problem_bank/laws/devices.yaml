# The hydraulic ram and the jet pump.
quantities:
  Q: {meaning: flow in the drive pipe, unit: m^3/s}
  q: {meaning: flow delivered, unit: m^3/s}
  h: {meaning: supply head, unit: m}
  H: {meaning: delivery head, unit: m}
  eta_D: {meaning: D'Aubuisson efficiency, unit: "%", max: 100 %}

laws:
  ram-efficiency:
    says: D'Aubuisson's efficiency is the power delivered over the power supplied, with both heads measured from the ram.
    equation: eta_D = q*H/(Q*h)
    mistakes:
      - name: delivery head measured from the supply level
        equation: eta_D = q*(H - h)/(Q*h)
        feedback: In D'Aubuisson's efficiency both heads are measured from the ram.
