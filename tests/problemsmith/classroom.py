"""A small bank whose answers can be worked by hand, and ways to sit an exam from it."""

import csv
import io
import textwrap

from problemsmith.exam.examfile import read_exam
from problemsmith.exam.issuing import issue
from problemsmith.records.student import Student
from problemsmith.values import key_cells

BANK = {
    "tank": """
        title: A tank
        topic: own/tanks
        statement: A tank of length {{ L }}, width {{ B }} and depth {{ h }} is filled at {{ Q }}.
        quantities:
          L: {meaning: length, unit: m}
          B: {meaning: width, unit: m}
          h: {meaning: depth, unit: m}
          Q: {meaning: discharge, unit: m^3/s}
          A: {meaning: floor area, unit: m^2}
          V: {meaning: volume, unit: m^3}
          t: {meaning: time to fill, unit: s}
        given:
          L: 2 to 30 m step 0.1
          B: 1 to 9 m step 0.1
          h: 1.5 to 9 m step 0.1
          Q: 0.11 to 0.9 m^3/s step 0.01
        laws:
          - says: The floor is a rectangle.
            equation: A = L*B
            mistakes: [{name: area halved, equation: A = L*B/2, feedback: It is no triangle.}]
          - {says: The tank is a prism., equation: V = A*h}
          - {says: Discharge is volume over time., equation: Q = V/t}
        ask:
          A: {unit: m^2, marks: 1, tolerance: 1%}
          V: {unit: m^3, marks: 2}
          t: {unit: s, marks: 2}
    """,
    "walk": """
        title: A walk
        topic: own/journeys
        statement: A walker keeps up {{ v }} for {{ t }}.
        quantities:
          v: {meaning: speed, unit: m/s}
          t: {meaning: time, unit: s}
          s: {meaning: distance, unit: m}
        given: {v: 1.1 to 2 m/s step 0.01, t: 100 to 900 s step 1}
        laws: [{says: Distance is speed by time., equation: s = v*t}]
        ask:
          s: {unit: m, marks: 4}
    """,
    "ride": """
        title: A ride
        topic: own/journeys
        difficulty: 2
        statement: A rider of mass {{ m }} covers {{ s }} in {{ t }}.
        quantities:
          m: {meaning: mass, unit: kg}
          v: {meaning: speed, unit: m/s}
          t: {meaning: time, unit: s}
          s: {meaning: distance, unit: m}
          p: {meaning: momentum, unit: kg*m/s}
        given: {m: 50 to 99 kg step 1, s: 500 to 990 m step 1, t: 60 to 200 s step 1}
        laws:
          - {says: Distance is speed by time., equation: s = v*t}
          - {says: Momentum is mass by speed., equation: p = m*v}
        ask:
          v: {unit: m/s, marks: 2}
          p: {unit: kg*m/s, marks: 2}
          fast: {test: "v > 6 [m/s]", prompt: "Is that above 6 m/s?", marks: 2}
    """,
    "narrow": """
        title: A narrow range
        topic: own/narrow
        statement: A rod of length {{ a }} is joined to one of {{ b }}.
        quantities:
          a: {meaning: first length, unit: m}
          b: {meaning: second length, unit: m}
          c: {meaning: whole length, unit: m}
        given: {a: 500 m, b: "1, 2, 3 m"}
        laws: [{says: Lengths add., equation: c = a + b}]
        ask: {c: m}
    """,
    "coarse": """
        title: Few answers
        topic: own/narrow
        statement: A square has sides of {{ a }}.
        quantities: {a: {meaning: side, unit: m}, A: {meaning: area, unit: m^2}}
        given: {a: 10 to 49 m step 1}
        laws: [{says: A square., equation: A = a^2}]
        ask: {A: {unit: m^2, tolerance: 10%}}
    """,
    "tight": """
        title: Room for three answers at a time
        topic: own/narrow
        statement: A rod of length {{ a }} is doubled.
        quantities: {a: {meaning: length, unit: m}, c: {meaning: whole length, unit: m}}
        given: {a: 100 to 199.9 m step 0.1}
        laws: [{says: Twice as long., equation: c = 2*a}]
        ask: {c: {unit: m, tolerance: 35 m}}
    """,
    "fall": """
        title: Every other kind of part
        topic: own/kinds
        statement: A cart moves at {{ v }} for {{ t }}.
        quantities:
          v: {meaning: speed, unit: m/s}
          t: {meaning: time, unit: s}
          s: {meaning: distance, unit: m}
        given: {v: 1.1 to 9 m/s step 0.01, t: 11 to 90 s step 1}
        laws: [{says: Distance is speed by time., equation: s = v*t}]
        ask:
          s: {unit: m, choices: 4}
          steps: {of: s, unit: m, over: {t: 0 to 20 s step 10}, marks: 3}
          rule: {of: s, in_terms_of: [v, t]}
          why: {prompt: "Why?", right: It is steady., wrong: [It is slow.], explanation: No force.}
    """,
}
PICKED = "[tank, {topic: own/journeys, marks: 6}]"


def exam_file(folder, questions="[tank, walk]", extra="", title="Quiz"):
    (folder / "bank").mkdir(exist_ok=True)
    for name, text in BANK.items():
        (folder / "bank" / f"{name}.yaml").write_text(textwrap.dedent(text), encoding="utf-8")
    path = folder / "exam.yaml"
    text = f"title: {title}\nseed: 1\nbank: bank\nquestions: {questions}\n{extra}"
    path.write_text(text, encoding="utf-8")
    return path


def students(count):
    return [Student(f"s{number}", f"Student {number}") for number in range(1, count + 1)]


def issued(folder, questions="[tank, walk]", count=6, extra=""):
    return issue(read_exam(exam_file(folder, questions, extra)).exam, students(count))


def right(paper):
    return {label: key_cells(part.field)[0] for label, _, part in paper.parts()}


def scaled(paper, **factors):
    """The right answers, with `_1a=1.03` putting 1a out by 3 %."""
    answers = right(paper)
    return answers | {k[1:]: f"{float(answers[k[1:]]) * by:.6g}" for k, by in factors.items()}


def read_csv(path):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


def write_csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}
