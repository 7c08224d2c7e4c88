title: Pumps, with marks for working
seed: golden
working: 50%
bank: bank
questions:
  - pump-duty
