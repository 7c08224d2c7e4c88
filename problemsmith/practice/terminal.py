"""The drill: a conversation in the terminal.

Its commands, such as `hint` and `quit`, are fixed words, as the command line's are.
"""

import random
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import assert_never

from rich.console import Console
from rich.rule import Rule
from rich.table import Table
from rich.text import Text

from generator.language.message import Message, one_of
from generator.load.heading import Heading
from generator.markup.blocks import Block
from generator.model.fields import Field, FormulaBox, Grid, Menu, NumberBox
from generator.model.notation import Notation
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.render.text import WIDTH, PlainText
from generator.wording import question
from generator.wording.fields import answer_area, how_to_type, lettered_options
from generator.wording.hints import hints
from generator.wording.solution import solution
from grader.verdict import Verdict
from problemsmith.practice import rounds
from problemsmith.practice.attempts import NotCountedError, is_solved
from problemsmith.practice.choosing import choose
from problemsmith.practice.problem_index import ProblemIndex, by_topic, topic_title
from problemsmith.practice.progress import Progress
from problemsmith.practice.progress_file import ProgressFile
from problemsmith.practice.step_checks import Checkable, StepChecker
from problemsmith.records.attempts import Round

_LOCALE = rounds.RULES.locale
_HELP = Message("drill-help")
_TEXT = PlainText()
_VERDICTS = {Verdict.CORRECT: ("✓", "green"), Verdict.FOLLOW_THROUGH: ("→", "yellow")}
_HEADINGS = (
    Message("progress-topic"),
    Message("progress-mastery"),
    "",
    Message("progress-tried"),
    Message("progress-due"),
)
_BAR = 20


class _QuitError(Exception):
    pass


def _now() -> datetime:
    return datetime.now(UTC)


class Drill:
    def __init__(
        self, problem_index: ProblemIndex, file: ProgressFile, seed: str | None = None
    ) -> None:
        self._problem_index = problem_index
        self._file = file
        self._rng = random.Random(seed)
        self._console = Console(highlight=False, markup=False, emoji=False)
        self._console.width = min(self._console.width, WIDTH)
        self._text = PlainText(self._console.width)
        self._round = Round()

    def run(self, problems: Sequence[Heading]) -> None:
        self._console.print(_LOCALE.text(_HELP), style="dim")
        heading: Heading | None = None
        again = False
        try:
            while True:
                if not (heading and again):
                    progress = Progress(self._file.reviews, _now())
                    heading = choose(problems, progress, self._rng, heading.id if heading else None)
                seed = f"{self._rng.getrandbits(64):x}"
                again = self._play(self._problem_index.problem(heading.id).variant(seed))
        except (_QuitError, EOFError, KeyboardInterrupt):
            self._console.print()
            self.show_mastery(problems, tried_only=True)

    def _play(self, variant: Variant) -> bool:
        """Returns whether another like it is wanted. However it ends, what was done is kept."""
        self._round = Round()
        self._console.print()
        self._console.print(Rule(Text(_TEXT.escape(variant.template.title), "bold"), align="left"))
        self._show(question.opening(variant, _LOCALE))
        try:
            for index, part in enumerate(variant.parts):
                if not self._round.revealed:
                    self._ask(variant, index, part)
        finally:
            if review := rounds.review(self._round, variant, _now()):
                self._file.add(review)
        seen = self._round.revealed
        if rounds.is_finished(self._round, variant):
            self._announce(Message("every-part-correct"), "bold green")
        while True:
            offer = Message("drill-what-next") if seen else Message("drill-what-next-or-solution")
            word = self._read(f"\n{_LOCALE.text(offer)} ")
            if word.lower() in ("solution", "s"):
                self._show(solution(variant, _LOCALE))
                seen = True
            elif word.lower() == "q":
                raise _QuitError
            elif word.lower() in ("", "next", "another", "a"):
                return word.lower().startswith("a")

    def _ask(self, variant: Variant, index: int, part: Part) -> None:
        notation, field = variant.notation(_LOCALE), part.field
        self._show([question.prompt(variant, index, notation)], "bold")
        if isinstance(field, Grid):
            self._show(answer_area(field, notation))
        self._show(lettered_options(field, notation))
        if isinstance(field, FormulaBox) and (advice := how_to_type(field, notation)):
            self._console.print(advice, style="dim")
        while not is_solved(self._round.attempts, part.name):
            match (typed := self._read(f"  {_cue(field, notation)}")).lower():
                case "skip":
                    break
                case "solution":
                    self._round = rounds.given_up(self._round)
                    self._show(solution(variant, _LOCALE))
                    break
                case "hint" | "?":
                    self._hint(variant, part)
                case "step":
                    self._check_step(variant)
                case "" | "help":
                    self._console.print(f"  {_LOCALE.text(_HELP)}", style="dim")
                case _ if self._answer(variant, part, typed) is Verdict.FOLLOW_THROUGH:
                    break

    def _answer(self, variant: Variant, part: Part, typed: str) -> Verdict | None:
        try:
            self._round = rounds.answered(self._round, variant, part, typed, _now())
        except NotCountedError as error:
            self._say("?", _LOCALE.text(error.message), "yellow")
            return None
        result = self._round.attempts[-1].result
        sign, colour = _VERDICTS.get(result.verdict, ("✗", "red"))
        self._say(sign, result.feedback, colour)
        return result.verdict

    def _hint(self, variant: Variant, part: Part) -> None:
        steps, opened = hints(variant, part, _LOCALE), self._round.hints.count(part.name)
        if opened == len(steps):
            self._say("?", _LOCALE.text(Message("drill-no-hint-left")), "yellow")
            return
        self._round = rounds.hinted(self._round, variant, part)
        self._announce(Message("hint-number", number=opened + 1, total=len(steps)), "bold cyan")
        self._console.print(self._plain(steps[opened]) + "\n", soft_wrap=True)

    def _check_step(self, variant: Variant) -> None:
        checker = StepChecker(variant)
        if not (chosen := self._choose_step(list(checker.quantities.values()))):
            return
        unit = f" ({chosen.unit})" if chosen.unit else ""
        typed = self._read(f"  {_TEXT.escape(chosen.symbol)}{unit} = ")
        try:
            self._round = checker.entered(self._round, chosen.name, typed)
        except NotCountedError as error:
            self._say("?", _LOCALE.text(error.message), "yellow")
            return
        results = checker.results(self._round)
        for result in results:
            sign, colour = _VERDICTS.get(result.verdict, ("✗", "red"))
            symbol = checker.quantities[result.quantity].symbol
            self._say(sign, f"{symbol}: {result.feedback}", colour)
        self._say(" ", _LOCALE.text(checker.summary(results)), "bold")

    def _choose_step(self, quantities: list[Checkable]) -> Checkable | None:
        if not quantities:
            self._say("?", _LOCALE.text(Message("drill-no-steps")), "yellow")
            return None
        numbered = {str(number): each for number, each in enumerate(quantities, 1)}
        for number, each in numbered.items():
            self._say(f"{number:>2}", _LOCALE.text(each.title), "cyan")
        while typed := self._read(f"  {_LOCALE.text(Message('drill-which-step'))} "):
            if typed in numbered:
                return numbered[typed]
            self._say("?", _LOCALE.text(Message("step-not-chosen")), "yellow")
        return None

    def _announce(self, message: Message, style: str) -> None:
        self._console.print(f"\n{_LOCALE.text(message)}", style=style)

    def _say(self, sign: str, text: str, colour: str) -> None:
        grid = Table.grid(padding=(0, 1))
        grid.add_row(f"  {sign}", _TEXT.escape(text), style=colour)
        self._console.print(grid)

    def _show(self, blocks: Iterable[Block], style: str = "") -> None:
        if text := self._plain(blocks):
            self._console.print(f"\n{text}", style=style, soft_wrap=True)

    def _plain(self, blocks: Iterable[Block]) -> str:
        return self._text.blocks(blocks).replace("\u00a0", " ")

    def _read(self, cue: str) -> str:
        if (typed := input(cue).strip()).lower() in ("quit", "exit"):
            raise _QuitError
        return typed

    def show_mastery(self, problems: Sequence[Heading], tried_only: bool = False) -> None:
        progress = Progress(self._file.reviews, _now())
        table = Table(*map(_LOCALE.text, _HEADINGS), box=None, pad_edge=False)
        for column in table.columns[2:]:
            column.justify = "right"
        for topic, own in by_topic(problems).items():
            each = progress.mastery(own)
            full = round(each.level * _BAR)
            bar = Text.assemble(("█" * full, "cyan"), ("░" * (_BAR - full), "dim"))
            if each.tried or not tried_only:
                counts = (f"{each.level:.0%}", f"{each.tried}/{each.problems}", f"{each.due or ''}")
                table.add_row(_TEXT.escape(topic_title(topic)), bar, *counts)
        if table.rows:
            self._console.print(table)
        for name, count in progress.repeated_mistakes().items():
            repeated = Message("drill-repeated-mistake", mistake=_TEXT.escape(name), count=count)
            self._console.print(_LOCALE.text(repeated))
        kept = Message("drill-progress-file", path=str(self._file.path))
        self._console.print(_LOCALE.text(kept), style="dim", soft_wrap=True)


def _cue(field: Field, notation: Notation) -> str:
    match field:
        case NumberBox() if field.printed_unit:
            return f"{_TEXT.maths(notation.symbol(field.quantity))} ({field.printed_unit}) = "
        case NumberBox() | FormulaBox():
            return f"{_TEXT.maths(notation.symbol(field.quantity))} = "
        case Grid():
            return notation.plain(Message("drill-cue-values", count=len(field.numbers))) + " "
        case Menu() if field.words:
            return f"{notation.plain(one_of(field.words))}: "
        case Menu():
            return notation.plain(Message("drill-cue-letter")) + " "
        case _:
            assert_never(field)
