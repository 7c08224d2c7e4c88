"""Blackboard's tab-separated upload: a line for each part of each variant."""

import re
from decimal import Decimal

from generator.language.message import Message
from generator.markup.blocks import Picture
from generator.markup.plain import plain_maths
from generator.wording.question import marks_text
from problemsmith.exports.answer_ranges import digits
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml
from problemsmith.exports.one_part_items import (
    OnePartItem,
    groups,
    in_smaller_unit,
    key_and_tolerance,
    only_range,
)
from problemsmith.exports.tasks import LmsBox
from problemsmith.exports.wording import LOCALE
from problemsmith.exports.zipping import zipped

_MOST_LINES = 250
_MOST_DIGITS = 16
_STEPS_FOR_FILES = (
    "Unzip it. In Ultra, upload each file to a hidden test of its own, with 'Upload questions "
    "from file'.\nTo the real test, add a question pool from each, and display one question:"
)
_STEPS_FOR_ONE_FILE = (
    "In Ultra, upload it to a hidden test, with 'Upload questions from file'.\n"
    "To the real test, add a question pool for each run of questions, and display one question:"
)


def write(job: Job) -> bytes:
    """With a name that ends in `.zip`, a file for each pool; otherwise one for them all."""
    files: dict[str, bytes] = {}
    job.warn_unsupported(
        "the file has no place for worked solutions, feedback or the instructions."
    )
    job.warn_unsupported("the file carries neither pools nor marks; set them as listed below.")
    file_per_pool, lines_in_file = job.suffix == ".zip", 0
    job.steps.append(_STEPS_FOR_FILES if file_per_pool else _STEPS_FOR_ONE_FILE)
    for group in groups(job):
        lines = [_line(job, group.label, item) for item in group.items]
        name = f"question-{group.label}.txt"
        # As entities, symbols survive whichever encoding Blackboard assumes.
        files[name] = "".join(lines).encode("ascii", "xmlcharrefreplace")
        if file_per_pool:
            place, lines_in_file = name, len(lines)
            mend = "ask for fewer variants"
        else:
            first, lines_in_file = lines_in_file + 1, lines_in_file + len(lines)
            place = f"Pool {group.label}, lines {first} to {lines_in_file}"
            mend = "name a .zip to get a file for each pool"
        job.steps.append(f"  {place}: {marks_text(group.marks)}")
        if lines_in_file > _MOST_LINES:
            job.warn_unsupported(f"Blackboard advises {_MOST_LINES} lines a file at most; {mend}.")
    return zipped(files) if file_per_pool else b"".join(files.values())


def _line(job: Job, pool: str, item: OnePartItem) -> str:
    if isinstance(item.field, LmsBox) and _count_digits(item.field.key.value) > _MOST_DIGITS:
        item = in_smaller_unit(job, item, f"Ultra takes {_MOST_DIGITS} digits at most")
    backend, field = _Blackboard(), item.field
    blocks = item.blocks()
    heading = backend.escape(LOCALE.text(Message("lms-question", label=pool)))
    text = backend.paragraph(heading) + backend.blocks(blocks)
    if any(isinstance(block, Picture) for block in blocks):
        job.warn_unsupported("the file holds no figures, so each is described in words.", pool)
    if isinstance(field, LmsBox):
        cells = ["NUM", text, *_numbers(job, item, field)]
    else:
        cells = ["MA" if field.multiple else "MC", text]
        for option in field.options:
            cells += [backend.line(option.line), "correct" if option.right else "incorrect"]
    return "\t".join(cell.replace('"', "&quot;") for cell in cells) + "\r\n"


def _count_digits(value: Decimal) -> int:
    return len(re.findall("[0-9]", digits(value)))


def _numbers(job: Job, item: OnePartItem, box: LmsBox) -> tuple[str, str]:
    wanted = only_range(job, item, box)
    whole_digits = len(str(int(abs(wanted.centre) + wanted.safe_margin)))
    if whole_digits > _MOST_DIGITS:
        what = f"Ultra takes {_MOST_DIGITS} digits at most; ask for the answer in another unit."
        job.warn_unsupported(what, item.task.label)
    return key_and_tolerance(wanted, _MOST_DIGITS - whole_digits)


class _Blackboard(LmsHtml):
    """Maths is plain text, since a site need not have anything to typeset it."""

    def maths(self, latex: str) -> str:
        return self.escape(plain_maths(latex))

    def displayed(self, latex: str) -> str:
        return self.maths(latex)

    def picture(self, picture: Picture) -> str:
        return self.escape(LOCALE.text(Message("lms-figure-in-words", description=picture.alt)))
