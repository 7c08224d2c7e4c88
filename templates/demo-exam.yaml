title: Pumps, mid-term
course: ME 221 Fluid Machinery
date: 12 March
duration: 90 minutes
instructions: Answer every question. You may use a calculator, but no notes.
seed: 2026
questions:
  - single-acting-flow-power
  - impeller-work-head-power
  - {from: [highest-speed-without-separation, separation-at-delivery-bend], pick: 1, marks: 6}
  - diameter-and-width-for-duty
