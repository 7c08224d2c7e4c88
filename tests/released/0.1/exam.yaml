title: Every kind
seed: 1
bank: bank
follow_through: 50%
questions:
  - crank
  - {problem: single-acting-flow-power, find: D}
  - {from: [diameter-and-width-for-duty, two-battery-circuit], marks: 6}
