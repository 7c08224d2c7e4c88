"""Makes an ordinary exam folder of a quiz that was sat in Moodle, so that `grade` can mark it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from msgspec.structs import replace

from generator.errors import InputError, Where, listing
from problemsmith.classfiles.writing import csv_bytes
from problemsmith.exam import filenames
from problemsmith.exam import record as issued
from problemsmith.exam.issuing import variant_code
from problemsmith.exports.answers import answers_to
from problemsmith.exports.attempts import Attempt, read_report
from problemsmith.exports.output import changed_files
from problemsmith.exports.record import SUFFIX, is_quiz, read_quiz
from problemsmith.files import write_folder
from problemsmith.marks.classmarks import mark_paper
from problemsmith.marks.replacing import refuse_to_overwrite
from problemsmith.records import formats
from problemsmith.records.exam import Exam, Paper, QuestionSpec, Record, label
from problemsmith.records.quiz import Quiz

Warn = Callable[[str], None]
_AnsweredPaper = tuple[Paper, dict[str, str]]
"""A paper, and what was typed for each of its parts, by label."""
_LISTED = 10


def folders_of(record: Path, out: Path | None) -> tuple[Path, Path]:
    """The folder that `grade` reads, and the one that it writes."""
    if is_quiz(record) and record.parent.is_dir():
        return record.parent, out or _marks_folder(record)
    home = issued.home_of(record)
    return home, out or home


def _marks_folder(record: Path) -> Path:
    stem = record.name.removesuffix(SUFFIX) if record.name.endswith(SUFFIX) else record.stem
    return record.with_name(f"{stem}-marks")


def as_issued(
    record: Path,
    responses: Path,
    out: Path | None,
    warn: Warn,
    adding: bool = False,
    columns: str = "",
    encoding: str = "",
) -> tuple[Path, Path]:
    """An exam's folder and its answer sheet. Anything but an export's record is left as it is.

    `columns` and `encoding` say how to read Moodle's report. The sheet made from it needs neither.
    """
    quiz = read_quiz(record)
    if quiz is None:
        return record, responses
    if adding:
        raise InputError("--add is for papers", "Download a report that holds every attempt.")
    folder = out or _marks_folder(record)
    mend = f"Choose another --out. To mark corrected answers, name {folder} as the exam."
    refuse_to_overwrite(responses, folder, (filenames.RESPONSES, *filenames.MARKED), mend)
    _refuse_to_mix(folder, quiz)
    exam, answered = _MoodleAttempts(quiz, responses, warn, columns, encoding).best_attempts()
    made = Record(exam, tuple(paper for paper, _ in answered))
    labels = made.labels()
    rows = [(paper.student, paper.name, *map(typed.get, labels)) for paper, typed in answered]
    files = {
        issued.FILE: formats.RECORD.encode(made),
        filenames.RESPONSES: csv_bytes([("student", "name", *labels), *rows]),
    }
    stale = changed_files(folder, files)
    if stale:  # The stored answers belong with the attempts that they were read from.
        stale.append(filenames.ANSWERS)
    if archive := write_folder(folder, files.items(), set_aside=stale):
        warn(f"the attempts that were read before are now in {archive}.")
    return folder, folder / filenames.RESPONSES


def _refuse_to_mix(folder: Path, quiz: Quiz) -> None:
    if (folder / issued.FILE).exists():
        held = issued.read_record(folder)
        drawn = {item.question.drawn.seed for pool in quiz.pools for item in pool}
        if any(q.drawn.seed not in drawn for paper in held.papers for q in paper.questions):
            cause = "this folder holds another exam"
            raise InputError(cause, "Choose another --out.", Where(str(folder)))
    elif (folder / filenames.ANSWERS).exists():
        cause = "this folder holds another exam's answers"
        raise InputError(cause, "Choose another --out.", Where(str(folder)))


class _MoodleAttempts:
    """The attempts in a Responses report, as papers with answers."""

    def __init__(
        self, quiz: Quiz, responses: Path, warn: Warn, columns: str, encoding: str
    ) -> None:
        self._quiz, self._warn, self._where = quiz, warn, Where(str(responses))
        self._items = {item.code: item for pool in quiz.pools for item in pool}
        self._numbers = {item.code: n for n, pool in enumerate(quiz.pools) for item in pool}
        self._report = read_report(responses, self._items, columns, encoding)

    def best_attempts(self) -> tuple[Exam, list[_AnsweredPaper]]:
        for warning in self._report.warnings:
            self._warn(warning)
        attempts = list(self._usable())
        if not attempts:
            raise InputError("no attempt here can be marked", "See the warnings.", self._where)
        exam = self._exam(attempts)
        record = Record(exam, ())
        own: dict[str, list[_AnsweredPaper]] = defaultdict(list)
        for attempt in attempts:
            own[attempt.student.id].append(self._answered_paper(attempt))
        if repeated := [student for student, each in own.items() if len(each) > 1]:
            self._warn(f"the best of several attempts counts for {_abridged_list(repeated)}.")

        def rank(answered: _AnsweredPaper) -> tuple[float, bool]:
            marks = sum(part.marks for part in mark_paper(record, *answered).values())
            return marks, any(answered[1].values())

        return exam, [max(each, key=rank) if len(each) > 1 else each[0] for each in own.values()]

    def _usable(self) -> Iterator[Attempt]:
        absent = []
        for attempt in self._report.attempts:
            strange = [code or "none" for code in attempt.codes if code not in self._items]
            if not any(attempt.codes):
                absent.append(attempt.student.id)
            elif strange:
                self._warn(
                    f"{attempt.where}: this attempt by {attempt.student.id} is not marked, since "
                    f"it has a variant code ({listing(strange)}) that is not in the record."
                )
            else:
                yield attempt
        if absent:
            self._warn(f"there is no attempt, and so no mark, for {_abridged_list(absent)}.")

    def _exam(self, attempts: Sequence[Attempt]) -> Exam:
        """With the questions that the quiz had, in its order."""
        specs, used = list[QuestionSpec](), set[int]()
        for codes in zip(*(attempt.codes for attempt in attempts), strict=True):
            numbers = sorted({self._numbers[code] for code in codes})
            marks = {self._quiz.exam.question_specs[number].marks for number in numbers}
            if len(marks) > 1:
                raise InputError(
                    f"the quiz's question {len(specs) + 1} draws on questions of unequal marks",
                    "Draw each random question from one 'Question' category.",
                    self._where,
                )
            problems = {i.question.problem for n in numbers for i in self._quiz.pools[n]}
            specs.append(QuestionSpec(tuple(sorted(problems)), marks.pop()))
            used.update(numbers)
        if unused := [str(n + 1) for n in range(len(self._quiz.pools)) if n not in used]:
            self._warn(f"the quiz lacks the export's question(s) {listing(unused)}.")
        return replace(self._quiz.exam, question_specs=tuple(specs))

    def _answered_paper(self, attempt: Attempt) -> _AnsweredPaper:
        items = [self._items[code] for code in attempt.codes]
        typed = {}
        for number, (item, response) in enumerate(zip(items, attempt.responses, strict=True), 1):
            variant, decimal = self._quiz.variant(item), self._quiz.exam.rules.decimal
            for index, answer in enumerate(answers_to(variant, item, response, decimal)):
                typed[label(number, index)] = answer
        who = attempt.student
        code, questions = variant_code(who.id, *attempt.codes), tuple(i.question for i in items)
        return Paper(who.id, who.name, code, questions, email=who.email, aliases=who.aliases), typed


def _abridged_list(students: Sequence[str]) -> str:
    rest = len(students) - _LISTED
    return listing([*students[:_LISTED], f"{rest} more"] if rest > 0 else students)
