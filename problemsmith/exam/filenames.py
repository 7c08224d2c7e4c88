"""The names of the files in an exam's folder."""

import re

from problemsmith.exam.record import FILE
from problemsmith.records.exam import Paper

FORMATS = ("pdf", "html", "tex")
DOCUMENTS = ("papers", "solutions")
KEY = "key.csv"
RESPONSES = "responses.csv"
LATE = "late"
ISSUED = (
    *(FILE, KEY, RESPONSES, *DOCUMENTS),
    *(f"{name}.{kind}" for name in DOCUMENTS for kind in FORMATS),
)

ANSWERS = "answers.json"
ADJUSTMENTS = "adjustments.json"
MARKS = "marks.csv"
VERDICTS = "feedback.csv"
REVIEW = "review.csv"
REPORT = "report.html"
FEEDBACK_FOLDER = "feedback"
FEEDBACK_PDF = "feedback.pdf"
MARKED = (ANSWERS, ADJUSTMENTS, MARKS, VERDICTS, REVIEW, REPORT, FEEDBACK_FOLDER, FEEDBACK_PDF)


def file_name(paper: Paper) -> str:
    """The id, made safe on any system, with the code added if the id had to change."""
    name = re.sub(r"[^A-Za-z0-9@_.-]", "_", paper.student).strip(".-")[:60]
    device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name)
    return name if name == paper.student and not device else f"{paper.code}+{name}"
