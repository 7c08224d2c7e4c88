title: Suction lift at a new site
difficulty: 2
statement: |
  On test, a pump that develops a manometric head of {{ H }} starts to cavitate when the absolute
  total head (pressure plus velocity) at its inlet falls to {{ h_inlet }}. The barometer then reads
  {{ p_atm_a }}, and the water's vapour pressure is {{ p_vap_a }}. Call the pump's height above the
  water at that moment its test height.

  The pump is sent to {{ site }}, where the barometer reads {{ p_atm_b }} and the vapour pressure is
  {{ p_vap_b }}. Its duty and the loss in its suction pipe are unchanged. Take 1 mmHg as 133.3 Pa.
quantities:
  dz: distance of the highest working position at the site below the test height
  H: manometric head
  p_atm_a: atmospheric pressure in the test
  p_vap_a: {meaning: vapour pressure in the test, symbol: 'p_{v,a}'}
  p_atm_b: atmospheric pressure at the site
  p_vap_b: {meaning: vapour pressure at the site, symbol: 'p_{v,b}'}
  Zf_a: {meaning: greatest sum of suction lift and suction loss in the test, symbol: 'H_{s,a}'}
  Zf_b: {meaning: greatest sum of suction lift and suction loss at the site, symbol: 'H_{s,b}'}
given:
  H: 24 to 60 m step 1
  h_inlet: 2.4 to 4.2 m step 0.1
  p_atm_a: 580 to 765 mmHg step 5
  p_vap_a: 1.4 to 4.2 kPa step 0.2
  p_atm_b: 580 to 765 mmHg step 5
  p_vap_b: 1.2 to 4.2 kPa step 0.2
laws:
  - npsh-from-inlet-head: {H_in: h_inlet, p_v: p_vap_a}
  - thoma-number: {H_s_1: Zf_a}
  - suction-side-energy: {p_atm: p_atm_a, H_in: h_inlet, H_s: Zf_a}
  - use: npsh-available
    with: {p_atm: p_atm_b, p_v: p_vap_b, H_s: Zf_b}
    mistakes:
      - {name: vapour pressure added, equation: NPSH = (p_atm_b + p_vap_b)/(rho*g) - Zf_b, feedback: "A higher vapour pressure brings cavitation nearer, so it is subtracted."}
      - {name: test atmosphere kept for the site, equation: NPSH = (p_atm_a - p_vap_b)/(rho*g) - Zf_b, feedback: The site has its own barometer reading.}
  - lowering: {H_s_1: Zf_a, H_s_2: Zf_b}
require: [0.04 < sigma_c < 0.2, Zf_a > 1, Zf_b > 1, abs(dz) > 0.3]
ask:
  sigma_c: {marks: 2}
  Zf_b: {unit: m, marks: 2}
  dz: {unit: m, marks: 2, prompt: "How far below its test height is the highest position in which the pump can work at the site? Give a negative answer if it is above."}
  same_height_ok: {test: dz <= 0, prompt: "Can the pump work at its test height at the site without cavitating?"}
example:
  given: {H: 40 m, h_inlet: 3 m, p_atm_a: 760 mmHg, p_vap_a: 2 kPa, p_atm_b: 700 mmHg, p_vap_b: 1 kPa}
  answers: {sigma_c: 0.0699032, Zf_b: 6.61526 m, dz: 0.713491 m, same_height_ok: no}
