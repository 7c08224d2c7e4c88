title: A tested pump on a given pipeline
difficulty: 3
statement: |
  On test, a pump gives a shut-off head of {{ H0 }}, and a head of {{ H_t }} at a discharge of
  {{ Q_t }}. Its curve has the form $H = H_0 - aQ^2$.

  {{ company }} runs it at the same speed, to raise water through {{ H_st }} from one reservoir to
  another. The pipeline has a bore of {{ d }}, a length of {{ l }} and a Darcy friction factor
  of {{ f }}. Its fittings, entry and exit cost {{ K }} velocity heads in all. Its system curve
  has the form $H = H_{st} + kQ^2$, with $H$ in metres and $Q$ in m³/s.
quantities:
  H_t: head in the test
  Q_t: discharge in the test
  d: {meaning: pipe bore, unit: m}
  A: {meaning: pipe area, unit: m^2}
  l: {meaning: pipe length, unit: m}
  f: {meaning: Darcy friction factor, unit: ""}
  K: {meaning: sum of the loss coefficients, unit: ""}
given:
  H0: 36 to 60 m step 2
  H_t: 22 to 42 m step 1
  Q_t: 30 to 80 L/s step 5
  H_st: 12 to 30 m step 1
  d: 125, 150, 200 mm
  l: 150 to 700 m step 25
  f: 0.016 to 0.026 step 0.002
  K: 5 to 12 step 0.5
laws:
  - use: pump-curve
    with: {H: H_t, Q: Q_t}
    says: The test point lies on the pump's curve.
    without: [shut-off head taken as the working head]
  - says: The bore is a circle.
    equation: A = pi*d^2/4
  - says: Friction and fittings cost a number of velocity heads, and the velocity is $Q/A$.
    equation: k = (f*l/d + K)/(2*g*A^2)
    mistakes:
      - name: Darcy factor put in the 4f formula
        equation: k = (4*f*l/d + K)/(2*g*A^2)
        feedback: Darcy's factor already includes the 4.
      - name: fittings left out
        equation: k = (f*l/d)/(2*g*A^2)
        feedback: The fittings, entry and exit add to the pipe's friction.
  - pump-curve
  - system-curve
require: [0.55 < H_t/H0 < 0.8, 0.6 < H/H0 < 0.9, 1 < Q/A < 3, H_st < 0.65*H0]
ask:
  a: s^2/m^5
  k: {unit: s^2/m^5, marks: 2}
  Q: {unit: L/s, marks: 2}
  H: m
figures:
  - {kind: pump-curves, in: solution, pump: H0 - a*Q^2, system: H_st + k*Q^2, Q_op: Q, H_op: H}
example:
  given: {H0: 48 m, H_t: 33 m, Q_t: 50 L/s, H_st: 20 m, d: 150 mm, l: 400 m, f: 0.02, K: 8}
  answers: {a: 6000 s^2/m^5, k: 10010.4 s^2/m^5, Q: 41.8194 L/s, H: 37.5068 m}
