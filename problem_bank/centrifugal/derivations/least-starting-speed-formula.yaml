title: A formula for the least starting speed
difficulty: 2
statement: >
  A primed centrifugal pump has an impeller of outer diameter {{ D2 }} and inlet diameter {{ D1 }}.
  Until delivery begins, the water between the blades turns with the impeller as a forced vortex.
  Delivery begins when the rise in pressure head across this vortex reaches the manometric head
  {{ H }}. Take the speed in revolutions per second. The acceleration of gravity is $g$.
quantities: {N: least speed at which delivery begins}
symbols: [D1, D2, H, g]
laws:
  - blade-speed: {u: u1, D: D1}
  - blade-speed: {u: u2, D: D2}
  - centrifugal-head
ask:
  N: {in_terms_of: [D1, D2, H, g], marks: 4}
example:
  answers: {N: sqrt(2*g*H/(D2^2 - D1^2))/pi}
