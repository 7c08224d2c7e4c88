title: Water for a field, and the power to pump it
difficulty: 2
statement: |
  {{ person }} waters a field with an area of {{ A_field }} once the crop has used
  {{ depletion }} of the available moisture in its root zone, whose depth is {{ z_root }}. The
  soil has a dry bulk density of {{ rho_b }}, a field capacity of {{ w_fc }} and a wilting point of
  {{ w_wp }}, both by dry weight. Each irrigation restores field capacity, and no water is lost.

  The pump delivers {{ Q }} against a total head of {{ H }}. The efficiencies are {{ eta }} for
  the pump, {{ eta_drive }} for its drive and {{ eta_m }} for the motor. Take 1 hp as 745.7 W.
quantities:
  A_field: {meaning: area of the field, unit: m^2, symbol: A}
  depletion: {meaning: share of the available moisture used, unit: "%", symbol: p, max: 100 %}
  w_fc: {meaning: field capacity, unit: "%", symbol: "w_{fc}", max: 100 %}
  w_wp: {meaning: wilting point, unit: "%", symbol: "w_{wp}", max: 100 %}
  rho_b: {meaning: dry bulk density of the soil, unit: kg/m^3}
  z_root: {meaning: depth of the root zone, unit: m, symbol: z}
  d_avail: {meaning: depth of available water, unit: m, symbol: d_a}
  d_irr: {meaning: depth of water to apply, unit: m, symbol: d_i}
  V_irr: {meaning: volume of water for one irrigation, unit: m^3, symbol: V}
given:
  A_field: 1.5 to 6 ha step 0.5
  depletion: 30, 35, 40, 45, 55, 60, 65 %
  w_fc: 22 to 34 % step 1
  w_wp: 10 to 20 % step 1
  rho_b: 1250 to 1500 kg/m^3 step 50
  z_root: 0.5 to 1.2 m step 0.1
  Q: 100 to 320 m^3/h step 10
  H: 10 to 35 m step 1
  eta: 65 to 84 % step 1
  eta_drive: 82 to 96 % step 1
  eta_m: 85 to 93 % step 1
laws:
  - says: Roots can draw the water between field capacity and wilting point, and the density ratio turns weight into volume.
    equation: d_avail = (w_fc - w_wp)*(rho_b/rho)*z_root
    mistakes:
      - name: moisture by weight taken as by volume
        equation: d_avail = (w_fc - w_wp)*z_root
        feedback: The moisture contents are by dry weight, so the soil's bulk density is needed.
      - name: wilting point ignored
        equation: d_avail = w_fc*(rho_b/rho)*z_root
        feedback: Water held below the wilting point is not available to the crop.
  - says: An irrigation replaces the share that the crop has used.
    equation: d_irr = depletion*d_avail
    mistakes:
      - name: remaining moisture used for the depleted share
        equation: d_irr = (1 - depletion)*d_avail
        feedback: Replace the water that has gone, not the water that is left.
  - says: That depth is spread over the whole field.
    equation: V_irr = A_field*d_irr
  - hydraulic-power
  - pump-set-chain
require:
  - 0.08 <= w_fc - w_wp <= 0.18
  - w_fc*rho_b/rho < 1 - rho_b/(2650 [kg/m^3])
  - 2 [h] < V_irr/Q < 24 [h]
ask:
  V_irr: {unit: m^3, marks: 3}
  P_el: {unit: hp, marks: 3}
example:
  given: {A_field: 5 ha, depletion: 40 %, w_fc: 32 %, w_wp: 20 %, rho_b: 1400 kg/m^3, z_root: 0.8 m,
    Q: 270 m^3/h, H: 20 m, eta: 80 %, eta_drive: 82 %, eta_m: 90 %}
  answers: {V_irr: 2688 m^3, P_el: 33.4233 hp}
