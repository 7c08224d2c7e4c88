"""Problems and their variants, for programs."""

import os
import secrets
import warnings
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from generator import problem as engine
from generator.bank import Bank
from generator.load.heading import Heading
from generator.markup.blocks import Block
from generator.markup.plain import plain_line
from generator.model import variant as engine_variant
from generator.model.fields import Menu
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.render.html import Html
from generator.render.text import PlainText
from generator.wording import question
from generator.wording.solution import solution as worked_solution
from grader import marking
from grader.context import Rules
from grader.verdict import Result
from problemsmith.values import Answer, Quantity, key_of, quantity

if TYPE_CHECKING:
    from typing import TypeAlias

    Folders: TypeAlias = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]

_HTML = Html()


class VariantWarning(UserWarning):
    """A variant was made although it is outside its problem's ranges, conditions or fairness."""


class Variant:
    """One version of a problem, with its own numbers."""

    def __init__(self, variant: engine_variant.Variant) -> None:
        self._variant = variant
        self._units = variant.template.units

    @property
    def seed(self) -> str:
        return self._variant.drawn.seed

    @property
    def warnings(self) -> tuple[str, ...]:
        return self._variant.drawn.warnings

    @property
    def max_marks(self) -> float:
        return self._variant.marks

    @cached_property
    def given(self) -> Mapping[str, Quantity]:
        data = self._variant.drawn.given.items()
        return {name: quantity(datum.value, datum.unit, self._units) for name, datum in data}

    @cached_property
    def answers(self) -> Mapping[str, Quantity | Answer]:
        return {part.name: key_of(part.field, self._units) for part in self._variant.parts}

    def grade(
        self, responses: Mapping[str, object], *, decimal: str = ".", follow_through: float = 1.0
    ) -> Result:
        """Mark typed answers, given by part name. A part that is left out is blank."""
        return marking.grade(self._variant, responses, Rules(decimal, follow_through))

    def to_text(self, solution: bool = False, *, decimal: str = ".") -> str:
        return PlainText().blocks(self._blocks(solution, decimal)) + "\n"

    def to_html(
        self, solution: bool = False, *, standalone: bool = False, decimal: str = "."
    ) -> str:
        """A `<div>` with MathML, or with `standalone` a whole page with its styles."""
        body = f'<div class="problem">\n{_HTML.blocks(self._blocks(solution, decimal))}\n</div>\n'
        if not standalone:
            return body
        from markupsafe import Markup

        from generator.render.pages import fill

        return fill("variant.html.j2", title=self._variant.template.title, body=Markup(body))

    def to_latex(
        self, solution: bool = False, *, standalone: bool = False, decimal: str = "."
    ) -> str:
        """A fragment that needs amsmath and tikz, or with `standalone` a whole file."""
        from generator.render.latex import Latex
        from generator.render.texfile import tex_file

        backend = Latex(own_fonts=standalone)
        body = backend.blocks(self._blocks(solution, decimal)) + "\n"
        return tex_file(body, backend, "a4") if standalone else body

    def to_dict(self, solution: bool = False) -> dict[str, Any]:
        """Plain data for JSON. Only with `solution` does it hold the keys."""
        variant, text = self._variant, PlainText()
        parts = {part.name: _part_data(part, variant.notation()) for part in variant.parts}
        data = {
            "problem": variant.template.id,
            "title": variant.template.title,
            "seed": self.seed,
            "statement": text.blocks(question.statement(variant)),
            "given": {name: {"value": q.value, "unit": q.unit} for name, q in self.given.items()},
            "parts": parts,
            "warnings": list(self.warnings),
        }
        if solution:
            data["answers"] = {name: _key_data(key) for name, key in self.answers.items()}
            data["solution"] = text.blocks(worked_solution(variant))
        return data

    def _blocks(self, solution: bool, decimal: str) -> list[Block]:
        variant, locale = self._variant, Rules(decimal).locale
        if not solution:
            return question.question(variant, locale)
        return [*question.opening(variant, locale), *worked_solution(variant, locale)]

    def __repr__(self) -> str:
        return f"<Variant of {self._variant.template.id}, seed {self.seed}>"


def _part_data(part: Part, notation: VariantNotation) -> dict[str, object]:
    prompt, field = plain_line(question.prompt_line(part, notation)), part.field
    data: dict[str, object] = {"kind": part.kind, "prompt": prompt, "marks": part.marks}
    if field.numbers:
        data["unit"] = field.numbers[0].unit.text
    if isinstance(field, Menu) and field.lettered:
        data["options"] = [plain_line(line) for line in notation.option_lines(field)]
    return data


def _key_data(key: Quantity | Answer) -> dict[str, object]:
    if isinstance(key, Quantity):
        return {"value": key.value, "unit": key.unit, "low": key.low, "high": key.high}
    value = [cell.value for cell in key.value] if isinstance(key.value, tuple) else key.value
    return {"value": value, "unit": key.unit}


class Problem:
    """A template. Its laws are loaded, and planned, when first needed."""

    def __init__(self, bank: Bank, path: Path, heading: Heading) -> None:
        self._bank = bank
        self._path = path
        self.id = heading.id
        self.title = heading.title
        self.topic = heading.topic
        self.difficulty = heading.difficulty

    @cached_property
    def _engine(self) -> engine.Problem:
        return engine.Problem(self._bank.load(self._path))

    @property
    def reversible(self) -> tuple[str, ...]:
        """The givens that `find` may name."""
        return self._engine.reversible

    def variant(
        self,
        seed: int | str | None = None,
        *,
        given: Mapping[str, str | float] | None = None,
        find: str | None = None,
        choices: int = 0,
    ) -> Variant:
        """The same seed gives the same variant. With none, one is made up.

        `given` fixes data, `find` makes a given the unknown, and `choices` poses each numeric
        part as multiple choice with that many options.
        """
        seed = secrets.randbelow(10**9) if seed is None else seed
        variant = Variant(self._engine.variant(str(seed), given, find, choices))
        if variant.warnings:
            warnings.warn(f"{self.id}: {'; '.join(variant.warnings)}", VariantWarning, stacklevel=2)
        return variant

    def __repr__(self) -> str:
        return f"<Problem {self.id}>"


def _bank(folders: "Folders") -> Bank:
    return Bank(map(Path, [folders] if isinstance(folders, str | os.PathLike) else folders))


def problems(topic: str | None = None, *, bank: "Folders" = ()) -> list[Problem]:
    """The built-in problems and those of your own `bank` folders, by topic and difficulty."""
    found = _bank(bank)
    return [Problem(found, found.paths[each.id], each) for each in found.listed(topic)]


def load(problem: str | os.PathLike[str], *, bank: "Folders" = ()) -> Problem:
    """A problem by its id or its file's path. Raises `InputError` if the template is faulty."""
    found = _bank(bank)
    path = found.locate(problem if isinstance(problem, str) else Path(problem))
    loaded = Problem(found, path, found.heading(path))
    _ = loaded._engine
    return loaded
