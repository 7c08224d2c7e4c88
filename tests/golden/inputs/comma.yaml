title: Pumps, with a decimal comma
seed: golden
decimal: ","
bank: bank
questions:
  - pump-duty
