# A problem. Its id is this file's name. Try it with:
#   problemsmith check NAME.yaml
#   problemsmith show NAME.yaml --solution
title: Filling a tank
difficulty: 1                  # 1, 2 or 3

# Markdown, with $maths$. {{ D }} prints a given; site, person and company are made up for you.
statement: >
  A round tank at {{ site }}, of diameter {{ D }}, is to be filled to a depth of {{ h }} by a pump
  that delivers {{ Q }}.

# What each name means. Laws from the library bring their own descriptions.
quantities:
  D: {meaning: diameter of the tank, unit: m}
  h: {meaning: depth of water, unit: m}
  Q: {meaning: discharge of the pump, unit: m^3/s}
  V: {meaning: volume of water, unit: m^3}
  t: {meaning: time taken to fill the tank, unit: s}

# A range, a list or one fixed value, in any unit that fits.
given:
  D: 2 to 8 m step 0.25
  h: 1.5 to 4 m step 0.1
  Q: 5, 8, 10, 12, 15, 20, 25 L/s

# One law for each unknown, in any order and any arrangement. Never solve them yourself.
# A law from the library is just its name, such as "- hydraulic-power".
laws:
  - says: The water stands in a cylinder.
    equation: V = pi*D^2*h/4
    mistakes:                  # optional: each is diagnosed, and never earns full marks
      - name: diameter used as the radius
        equation: V = pi*D^2*h
        feedback: Halve the diameter before using $\pi r^2$.
  - says: Discharge is volume over time.
    equation: Q = V/t

# Draws that break a condition are thrown away. A bare number is in SI; others are like 4 [h].
require:
  - h <= D
  - t <= 4 [h]

# The parts, in order. With no 'tolerance', each variant gets a fair one.
ask:
  V: {unit: m^3, marks: 1}
  t: {unit: min, marks: 2}

# One case that you worked out yourself, which `check` must reproduce.
example:
  given: {D: 4 m, h: 2 m, Q: 10 L/s}
  answers: {V: 25.13 m^3, t: 41.89 min}
