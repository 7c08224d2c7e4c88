title: Lift when the exit velocity is lost
difficulty: 2
statement: >
  Water enters a centrifugal impeller with no whirl. At outlet the blade speed is {{ u2 }} and the
  flow velocity is {{ Vf }}, and the water leaves along blades that curve backwards at {{ beta2 }} to
  the tangent. The pump has no diffuser, so the whole velocity head at the impeller outlet is lost.
  There are no other losses. The acceleration of gravity is $g$.
symbols: [u2, Vf, beta2, g]
laws: [outlet-whirl, euler-head, outlet-velocity, lift-after-exit-loss]
figures:
  - {kind: velocity-triangles, in: question, show: [u2, Vf, beta2, Vu2, V2]}
ask:
  Vu2: {in_terms_of: [u2, Vf, beta2]}
  H_lift: {in_terms_of: [u2, Vf, beta2, g], marks: 4}
example:
  answers: {Vu2: u2 - Vf/tan(beta2), H_lift: (u2^2 - Vf^2/sin(beta2)^2)/(2*g)}
