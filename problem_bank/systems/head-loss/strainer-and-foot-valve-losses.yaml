title: Losses in a suction pipe and its fittings
difficulty: 1
statement: >
  A pump at {{ site }} draws {{ Q }} from a canal through a suction pipe with a bore of {{ d }}, a
  length of {{ l }} and a Darcy friction factor of {{ f }}. The pipe has a strainer, a foot valve
  and one bend, with loss coefficients of {{ K_strainer }}, {{ K_foot }} and {{ K_b }}. The
  strainer's coefficient includes the entry loss.
quantities:
  K: sum of the loss coefficients
  K_b: {meaning: loss coefficient of the bend, unit: ""}
  h_K: head lost in the three fittings
  h_fs: whole head lost on the suction side
given:
  Q: 5 to 50 L/s step 1
  d: 65, 80, 100, 125, 150 mm
  l: 5 to 14 m step 0.5
  f: 0.018 to 0.03 step 0.002
  K_strainer: 0.95
  K_foot: 0.8
  K_b: 0.3, 0.4, 0.5, 0.6
laws:
  - flow-in-a-bore
  - pipe-velocity-head
  - says: The same velocity passes through every fitting, so their coefficients add.
    equation: K = K_strainer + K_foot + K_b
    mistakes:
      - name: bend left out
        equation: K = K_strainer + K_foot
        feedback: Count every fitting, the bend included.
  - {use: fitting-loss, says: The fittings together cost that many velocity heads.}
  - straight-pipe-loss
  - says: The fittings' loss comes on top of the friction along the pipe.
    equation: h_fs = h_f + h_K
    mistakes:
      - name: fittings neglected
        equation: h_fs = h_f
        feedback: In a pipe as short as this, the fittings are far from minor.
require: [1 <= v <= 2.5]
ask:
  v: m/s
  h_K: {unit: m, marks: 2}
  h_fs: {unit: m, marks: 2}
example:
  given: {Q: 15 L/s, d: 100 mm, l: 8 m, f: 0.024, K_strainer: 0.95, K_foot: 0.8, K_b: 0.4}
  answers: {v: 1.90986 m/s, h_K: 0.399707 m, h_fs: 0.756655 m}
