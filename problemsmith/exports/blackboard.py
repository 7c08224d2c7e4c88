"""Blackboard's tab-separated upload: a line for each part of each variant."""

from generator.language.message import Message
from generator.markup.blocks import Picture
from generator.markup.plain import plain_maths
from generator.wording.question import marks_text
from problemsmith.exports.answer_ranges import credited_ranges, digits, is_percentage
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml
from problemsmith.exports.one_part_items import OnePartItem, groups
from problemsmith.exports.tasks import LmsBox
from problemsmith.exports.wording import LOCALE
from problemsmith.exports.zipping import zipped

_MOST_LINES = 250


def write(job: Job) -> bytes:
    """With a name that ends in `.zip`, a file for each pool; otherwise one for them all."""
    files: dict[str, bytes] = {}
    job.warn_unsupported(
        "the file has no place for worked solutions, feedback or the instructions."
    )
    job.warn_unsupported("the file carries neither pools nor marks; set them as listed below.")
    file_per_pool, lines_in_file = job.suffix == ".zip", 0
    job.steps.append(
        "Unzip it, and upload each file to a pool of its own. Draw one question from each:"
        if file_per_pool
        else "Upload it, and make a pool of each run of questions. Draw one question from each:"
    )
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
    backend, field = _Blackboard(), item.field
    blocks = item.blocks()
    heading = backend.escape(LOCALE.text(Message("lms-question", label=pool)))
    text = backend.paragraph(heading) + backend.blocks(blocks)
    if any(isinstance(block, Picture) for block in blocks):
        job.warn_unsupported("the file holds no figures, so each is described in words.", pool)
    if isinstance(field, LmsBox):
        if is_percentage(field.key):
            what = "a question has one key, so a percentage is asked for and 0.82 fails for 82 %."
            job.warn_unsupported(what, item.task.label)
        if field.key.comparison == "direction":
            what = "a question has one key, so a direction fails if it is given a full turn away."
            job.warn_unsupported(what, item.task.label)
        key = credited_ranges(field.key)[0]
        cells = ["NUM", text, digits(key.centre), digits(key.safe_margin)]
    else:
        cells = ["MA" if field.multiple else "MC", text]
        for option in field.options:
            cells += [backend.line(option.line), "correct" if option.right else "incorrect"]
    return "\t".join(cell.replace('"', "&quot;") for cell in cells) + "\r\n"


class _Blackboard(LmsHtml):
    """Maths is plain text, since a site need not have anything to typeset it."""

    def maths(self, latex: str) -> str:
        return self.escape(plain_maths(latex))

    def displayed(self, latex: str) -> str:
        return self.maths(latex)

    def picture(self, picture: Picture) -> str:
        return self.escape(LOCALE.text(Message("lms-figure-in-words", description=picture.alt)))
