title: Highest setting of a pump from its specific speed
difficulty: 3
statement: |
  A single-entry pump for the river intake at {{ site }} is to deliver {{ Q }} against a total head
  of {{ H }} at {{ N }}. The atmospheric pressure is {{ p_atm }}, the water's vapour pressure is
  {{ p_v }}, and the suction pipe loses a head of {{ h_fs }}.

  There is no cavitation test for this pump, so estimate its critical Thoma number from
  $\sigma_c = (N_s/175)^{4/3}$. The specific speed $N_s$ takes the speed in rpm, the discharge in m³/s
  and the head in metres.
quantities:
  z_s: height of the inlet above the river at which cavitation would start
given:
  Q: 50 to 200 L/s step 5
  H: 18 to 50 m step 1
  N: 960, 1150, 1450, 1750 rpm
  p_atm: 92 to 101 kPa step 1
  p_v: 1.7 to 4.2 kPa step 0.1
  h_fs: 0.4 to 1.2 m step 0.1
laws:
  - specific-speed
  - thoma-correlation
  - thoma-number
  - npsh-available
  - lift-and-suction-loss
require: [18 < N_s < 70, z_s > 1.5]
figures:
  - {kind: installation, in: question, show: [Q, N], h_s: z_s}
ask: {N_s: {marks: 2}, sigma_c: {marks: 1}, z_s: {unit: m, marks: 3}}
example:
  given: {Q: 90 L/s, H: 32 m, N: 1450 rpm, p_atm: 99 kPa, p_v: 2.3 kPa, h_fs: 0.7 m}
  answers: {N_s: 32.3316, sigma_c: 0.105225, z_s: 5.79009 m}
