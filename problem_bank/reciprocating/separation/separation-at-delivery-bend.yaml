title: Separation at the bend of a delivery pipe
difficulty: 3
statement: |
  A single-acting pump with a bore of {{ D }} and a stroke of {{ L }} runs at {{ N }} in simple
  harmonic motion, with no air vessel. Its delivery pipe, of diameter {{ d_d }} and total length
  {{ l_d }}, is open to the air at its outlet. The pipe has one vertical leg, which rises
  {{ h_d }}, and one level leg. It can be laid _rising first_, with the bend at the top, or _level
  first_, with the bend at the foot.

  The atmospheric head is {{ H_atm }} of water, and the water separates below an absolute head of
  {{ H_sep }}. Consider the instant at which the delivery stroke ends, and work out each head as if
  the water did not separate.
quantities:
  l_h: {meaning: length of the level leg, unit: m}
  H_bend_top: {meaning: absolute head at the bend when the pipe rises first, unit: m, symbol: 'H_{\mathrm{top}}'}
  H_bend_foot: {meaning: absolute head at the bend when the pipe is level first, unit: m, symbol: 'H_{\mathrm{foot}}'}
given:
  D: 140 to 220 mm step 10
  L: 200 to 400 mm step 20
  N: 27, 30, 33, 36, 42 rpm
  d_d: 100, 110, 125 mm
  l_d: 28 to 50 m step 1
  h_d: 10 to 24 m step 1
  H_atm: 10 to 10.3 m step 0.1
  H_sep: 2.6 to 3 m step 0.1
laws:
  - piston-area
  - pipe-area: {a: a_d, d: d_d}
  - crank-radius
  - angular-speed
  - pipe-acceleration: {a: a_d, acc: acc_d}
  - column-head: {h_a: h_ad, l: l_d, acc: acc_d}
  - {equation: l_d = h_d + l_h, says: The two legs make up the pipe.}
  - says: Only the level leg lies between the top bend and the outlet, and slowing that column lowers the head at the bend.
    equation: H_bend_top = H_atm - (l_h/g)*acc_d
    mistakes:
      - name: whole pipe charged to the top bend
        equation: H_bend_top = H_atm - h_ad
        feedback: The head at a point depends only on the column between that point and the outlet.
      - name: static head credited to the top bend
        equation: H_bend_top = H_atm + h_d - (l_h/g)*acc_d
        feedback: The top bend is level with the outlet, so no water stands above it.
  - says: The vertical leg stands on the bend at the foot, adding its weight less the head that slows it.
    equation: H_bend_foot = H_atm + h_d - (h_d/g)*acc_d
    mistakes:
      - name: whole pipe charged to the bend at the foot
        equation: H_bend_foot = H_atm + h_d - h_ad
        feedback: The head at a point depends only on the column between that point and the outlet.
require: [1.2 <= L/D <= 2, d_d < D, l_h >= 3, acc_d < g, 1 < H_bend_top < 4.5, H_atm + h_d - h_ad > H_sep, abs(H_bend_top - H_sep) > 0.2]
ask:
  h_ad: {unit: m, marks: 2, prompt: Find the peak acceleration head of the whole pipe.}
  H_bend_top: {unit: m, marks: 2}
  separates_top: {test: H_bend_top < H_sep, prompt: "Does the water separate at the bend when the pipe rises first?"}
  H_bend_foot: {unit: m, marks: 2}
  separates_foot: {test: H_bend_foot < H_sep, varies: no, prompt: "Does the water separate at the bend when the pipe is level first?"}
example:
  given: {D: 180 mm, L: 300 mm, N: 30 rpm, d_d: 100 mm, l_d: 18 m, h_d: 15 m, H_atm: 10.3 m, H_sep: 2.5 m}
  answers: {h_ad: 8.80115 m, H_bend_top: 8.83314 m, separates_top: no, H_bend_foot: 17.9657 m, separates_foot: no}
