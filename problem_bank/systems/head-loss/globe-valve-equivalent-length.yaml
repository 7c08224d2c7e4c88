title: A globe valve as an equivalent length of pipe
difficulty: 2
statement: |
  A delivery pipe at {{ site }} carries {{ Q }} of water. It has a bore of {{ d }}, a length of
  {{ l }}, a Darcy friction factor of {{ f }}, and {{ n }} fully open globe valves. Other fittings
  can be ignored. The table gives the length of straight pipe that loses as much head as one valve.

  | Bore | Equivalent length |
  | --- | --- |
  | 50 mm | 17.4 m |
  | 80 mm | 26 m |
  | 100 mm | 34 m |
  | 150 mm | 49 m |
quantities:
  l_v: {meaning: equivalent length of one valve, unit: m}
  l_e: {meaning: equivalent length of the pipe with its valves, unit: m}
  n: {meaning: number of valves, unit: "", whole: yes}
  h_f: head lost in the pipe and its valves
given:
  Q: 2 to 45 L/s step 0.5
  l: 30 to 150 m step 5
  f: 0.018 to 0.028 step 0.002
  n: 2, 3
together:
  sizes:
    - {d: 50 mm, l_v: 17.4 m}
    - {d: 80 mm, l_v: 26 m}
    - {d: 100 mm, l_v: 34 m}
    - {d: 150 mm, l_v: 49 m}
laws:
  - says: Each valve counts as the extra length of pipe that is listed for this bore.
    equation: l_e = l + n*l_v
    mistakes:
      - name: only one valve counted
        equation: l_e = l + l_v
        feedback: The listed length is for one valve.
      - name: pipe's own length left out
        equation: l_e = n*l_v
        feedback: The valves' equivalent length is added to the real length of the pipe.
  - flow-in-a-bore
  - pipe-velocity-head
  - straight-pipe-loss: {l: l_e}
require: [1 <= v <= 2.6]
ask:
  l_e: m
  h_f: {unit: m, marks: 3}
example:
  given: {Q: 10 L/s, d: 80 mm, l: 60 m, f: 0.022, n: 2, l_v: 26 m}
  answers: {l_e: 112 m, h_f: 6.21315 m}
