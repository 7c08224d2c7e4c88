"""Every stored thing. Each has `encode(value)`, `decode(data)` and `read(path)`.

To change what is stored, change its schema and conversion, and add a step to the `upgrades` of
every format here that contains it. That raises the format's number. A new field with a default
needs a step too, which may do nothing: an older release must refuse it rather than drop it.
"""

from problemsmith.records import upgrades
from problemsmith.records.convert import attempts, exam, marks, quiz, student, variant
from problemsmith.records.parts import StoredAsk, StoredPart
from problemsmith.records.schema.attempts import DrillLine, Review, Round, Work
from problemsmith.records.schema.exam import Exam, Paper, Record
from problemsmith.records.schema.marks import Adjustments, Graded
from problemsmith.records.schema.quiz import Quiz
from problemsmith.records.schema.student import Student
from problemsmith.records.schema.variant import Drawn, Planned
from problemsmith.records.versioning import Format

RECORD = Format(
    Record[StoredAsk, StoredPart],
    exam.store_record,
    exam.load_record,
    (upgrades.holder_of_exam_1_to_2,),
    always_numbered=True,
)
"""`exam.json`."""
ANSWERS = Format(Graded, marks.store_graded, marks.load_graded, always_numbered=True)
"""`answers.json`."""
ADJUSTMENTS = Format(
    Adjustments, marks.store_adjustments, marks.load_adjustments, always_numbered=True
)
"""`adjustments.json`, and an assignment's adjustments on the site."""
QUIZ = Format(
    Quiz[StoredAsk, StoredPart],
    quiz.store_quiz,
    quiz.load_quiz,
    (upgrades.holder_of_exam_1_to_2,),
    always_numbered=True,
)
"""An export's record."""
DRILL_LINE = Format(
    DrillLine, attempts.store_drill_line, attempts.load_drill_line, always_numbered=True
)
"""One line of the drill's progress, which holds a review."""

# The rest are in the site's database.
EXAM = Format(Exam[StoredAsk], exam.store_exam, exam.load_exam, (upgrades.exam_1_to_2,))
PAPER = Format(Paper[StoredPart], exam.store_paper, exam.load_paper, (upgrades.only_adds_fields,))
WORK = Format(
    Work, attempts.store_work, attempts.load_work, (upgrades.work_1_to_2,), always_numbered=True
)
STUDENT = Format(Student, student.store_student, student.load_student)
PLANNED = Format(
    Planned[StoredAsk], variant.store_planned, variant.load_planned, (upgrades.only_adds_fields,)
)
DRAWN = Format(
    Drawn[StoredPart], variant.store_drawn, variant.load_drawn, (upgrades.only_adds_fields,)
)
ROUND = Format(Round, attempts.store_round, attempts.load_round, (upgrades.round_1_to_2,))
REVIEW = Format(Review, attempts.store_review, attempts.load_review)
