title: Formulas for the operating point of one pump and of several
difficulty: 2
statement: >
  A pump has the curve $H = H_0 - aQ^2$. It feeds a pipeline whose system curve is
  $H = H_{st} + kQ^2$. Later, {{ n }} of these pumps feed the same pipeline in parallel.
quantities: {Q_p: total discharge with the pumps in parallel}
symbols: [H0, a, H_st, k, n]
laws:
  - pump-curve: {H: H_1, Q: Q_1}
  - system-curve: {H: H_1, Q: Q_1}
  - parallel-pump-curve
  - system-curve: {H: H_p, Q: Q_p}
ask:
  Q_1: {in_terms_of: [H0, H_st, a, k], marks: 2}
  Q_p: {in_terms_of: [H0, H_st, a, k, n], marks: 3}
example:
  answers: {Q_1: sqrt((H0 - H_st)/(a + k)), Q_p: sqrt((H0 - H_st)/(a/n^2 + k))}
