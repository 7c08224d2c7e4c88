title: Pumps & pipes, test 1
course: ME 201
date: 10 March 2031
duration: 45 minutes
instructions: Answer **every** question.
seed: golden
bank: bank
questions:
  - pump-duty
  - crank
  - cold-rod
  - priming
  - {problem: weir, marks: 2}
  - {problem: cold-rod, find: L}
