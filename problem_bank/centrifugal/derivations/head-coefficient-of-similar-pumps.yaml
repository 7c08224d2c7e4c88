title: The head coefficient of similar pumps
difficulty: 2
statement: >
  At corresponding operating points, the geometrically similar pumps of one family have similar
  velocity triangles. In each, the water enters with no whirl and leaves with a whirl that is the
  same multiple {{ k }} of the outlet blade speed. They also share a manometric efficiency {{ eta_m }}.
  One of them has an impeller of outer diameter {{ D }}, and runs at {{ N }} revolutions per second.
  The acceleration of gravity is $g$.
quantities:
  D: outer diameter of the impeller
  k: {meaning: ratio of outlet whirl to blade speed, unit: ""}
symbols: [eta_m, k, N, D, g]
laws:
  - blade-speed: {u: u2}
  - {says: The whirl is a set share of the blade speed., equation: Vu2 = k*u2}
  - euler-head
  - share-of-euler-head
ask:
  H: {in_terms_of: [eta_m, k, N, D, g], marks: 3}
  group:
    prompt: Which group is therefore the same for every pump of the family, at corresponding points?
    right: $g H/(N^2 D^2)$
    wrong:
      - {text: $g H/(N D)$, feedback: The head is a product of two velocities.}
      - {text: $g H/(N^2 D)$, feedback: "The blade speed holds the diameter as well as the speed, and both are squared."}
      - {text: $g H/(N^2 D^3)$, feedback: "The head depends on velocities alone, and not on the flow area."}
    explanation: Dividing $g H$ by $N^2 D^2$ leaves only numbers that the whole family shares. This group is the head coefficient.
example:
  answers: {H: eta_m*k*pi^2*N^2*D^2/g}
