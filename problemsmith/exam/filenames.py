"""The names of the files in an exam's folder."""

import re
import unicodedata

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


_LONGEST_BYTES = 120


def file_name(paper: Paper) -> str:
    """The id, made safe on any system. Letters of every script are kept.

    The code is added unless the id is plain ASCII, since systems differ on which names are equal.
    """
    if paper.student.isascii():
        return ascii_file_name(paper)
    letters = unicodedata.normalize("NFC", paper.student)
    name = "".join(each if _is_safe(each) else "_" for each in letters)
    name = name.encode()[:_LONGEST_BYTES].decode(errors="ignore").strip(".-")
    return f"{paper.code}+{name}"


def _is_safe(character: str) -> bool:
    """A letter, a digit, or a mark such as a Devanagari vowel sign."""
    return character in "@_.-" or unicodedata.category(character)[0] in "LMN"


def ascii_file_name(paper: Paper) -> str:
    """The name that release 0.1 gave to any student's files, by which those are still found."""
    name = re.sub(r"[^A-Za-z0-9@_.-]", "_", paper.student).strip(".-")[:60]
    device = re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name)
    return name if name == paper.student and not device else f"{paper.code}+{name}"
