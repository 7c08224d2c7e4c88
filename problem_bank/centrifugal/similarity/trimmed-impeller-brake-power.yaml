title: Brake power with a trimmed impeller
difficulty: 1
statement: >
  A centrifugal pump on a farm near {{ site }} takes a brake power of {{ P_1 }} with an impeller of
  diameter {{ D_1 }}. The impeller is trimmed to a diameter of {{ D_2 }}, and runs in the same
  casing at the same speed. The pump works at the corresponding point, with the same efficiency.
  Assume that trimming leaves the flow area at the rim unchanged.
given:
  P_1: 1.5 to 15 kW step 0.1
  D_1: 180 to 260 mm step 10
  D_2: 145 to 245 mm step 5
laws:
  - affinity-power: {r: D_2/D_1}
require: [0.79 < D_2/D_1 < 0.96]
ask:
  P_2: {unit: kW, marks: 2}
example:
  given: {P_1: 1.86 kW, D_1: 200 mm, D_2: 180 mm}
  answers: {P_2: 1.35594 kW}
