title: A crank
seed: golden
bank: bank
questions:
  - crank
