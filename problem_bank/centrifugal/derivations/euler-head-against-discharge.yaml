title: Euler head as a function of discharge
difficulty: 2
statement: >
  A centrifugal impeller has a blade speed {{ u2 }} and a flow area {{ A_f }} at its rim, and passes a
  discharge {{ Q }}. The water enters with no whirl, and leaves along blades that curve backwards at
  {{ beta2 }} to the tangent. The acceleration of gravity is $g$.
symbols: [u2, Q, A_f, beta2, g]
laws: [rim-discharge, outlet-whirl, euler-head]
figures:
  - {kind: velocity-triangles, in: question, show: [u2, Vf, Vu2, beta2]}
ask:
  H_e: {in_terms_of: [u2, Q, A_f, beta2, g], marks: 3}
example:
  answers: {H_e: u2^2/g - u2*Q/(g*A_f*tan(beta2))}
