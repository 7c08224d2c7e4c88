# problemsmith exam examples/exam.yaml --roster examples/roster.csv --out quiz
title: Engineering science, quiz 1
duration: 45 minutes
instructions: Answer every question. You may use a calculator.
seed: 1
bank: bank                     # a folder, from this file
questions:
  - timber-floor-beam
  - two-battery-circuit
  - {topic: heat, pick: 1}
  - {problem: timber-floor-beam, find: w}
