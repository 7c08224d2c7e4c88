title: Thoma's number, and moving a pump to altitude
difficulty: 2
statement: |
  On test, a pump that develops a total head of {{ H }} starts to cavitate when the absolute
  pressure head and the velocity head at its inlet add up to {{ H_in }}. The barometer then reads
  {{ p_atm_1 }}, and the water's vapour pressure is {{ p_v_1 }}.

  The pump is moved to a high site near {{ site }}, where the barometer reads {{ p_atm_2 }} and the
  vapour pressure is {{ p_v_2 }}. It is to give the same head and flow, with the same suction loss,
  and to stand as high above the water as it can. Take 1 mmHg as 133.3 Pa.
quantities:
  p_atm_1: atmospheric pressure in the test
  p_v_1: vapour pressure in the test
  p_atm_2: atmospheric pressure at the site
  p_v_2: vapour pressure at the site
given:
  H_in: 2.5 to 4.5 m step 0.02
  H: 24 to 60 m step 0.5
  p_atm_1: 715 to 748 mmHg step 1
  p_v_1: 2.4 to 4.2 kPa step 0.1
  p_atm_2: 520 to 640 mmHg step 2
  p_v_2: 0.8 to 1.7 kPa step 0.01
laws:
  - npsh-from-inlet-head: {p_v: p_v_1}
  - thoma-number
  - suction-side-energy: {p_atm: p_atm_1, H_s: H_s_1}
  - use: npsh-available
    with: {p_atm: p_atm_2, p_v: p_v_2, H_s: H_s_2}
    mistakes:
      - name: test vapour pressure kept at the site
        equation: NPSH = (p_atm_2 - p_v_1)/(rho*g) - H_s_2
        feedback: The water at the site has its own vapour pressure.
  - lowering
require: [0.03 < sigma_c < 0.3, dz > 0.2, H_s_2 > 0.5]
ask:
  sigma_c: {marks: 2}
  dz: {unit: m, marks: 3, prompt: "How much lower, relative to the water, must the pump stand than it did when cavitation started on test?"}
example:
  given: {H_in: 3.26 m, H: 36.5 m, p_atm_1: 750 mmHg, p_v_1: 1.8 kPa, p_atm_2: 622 mmHg, p_v_2: 0.83 kPa}
  answers: {sigma_c: 0.084288, dz: 1.6407 m}
