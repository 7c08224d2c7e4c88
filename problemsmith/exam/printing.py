"""Lays out papers and solutions in each format."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from generator.document import prose, question
from generator.document.model import Block, Paragraph, Text
from generator.document.notation import marks_text
from generator.document.solution import solution
from generator.draw.variant import NumberPart, TablePart, Variant
from generator.render.backend import Backend
from generator.render.html import Html
from generator.render.pages import fill
from problemsmith.exam.record import Paper, Record

FORMATS = ("pdf", "html", "tex")


@dataclass(frozen=True)
class Style:
    templates: Path | None = None
    fonts: tuple[Path, ...] = ()


@dataclass(frozen=True)
class _Laid:
    """A paper's blocks, which every format shares."""

    paper: Paper
    instructions: list[Block]
    questions: list[tuple[Variant, list[Block]]]


class Printing:
    def __init__(
        self, record: Record, papers: Sequence[Paper], solutions: bool, style: Style
    ) -> None:
        self._record = record
        self._solutions = solutions
        self._style = style
        self._laid = [self._lay(paper) for paper in papers]

    def _lay(self, paper: Paper) -> _Laid:
        exam = self._record.exam
        variants = [self._record.variant(each) for each in paper.questions]
        # Where two questions disagree on a constant, each must state its own.
        own = [(c.name, c.value) for v in variants for c in question.used_constants(v.template)]
        apart = len(set(own)) > len(dict(own))
        questions = []
        for variant, slot in zip(variants, exam.slots, strict=True):
            blocks = question.question(variant, slot.space, apart, boxes=not self._solutions)
            questions.append((variant, blocks + solution(variant) if self._solutions else blocks))
        if self._solutions:
            return _Laid(paper, [], questions)
        instructions = prose.blocks(exam.cover.instructions)
        line = () if apart else question.constants_line(v.template for v in variants)
        if any(isinstance(p, NumberPart | TablePart) for v in variants for p in v.parts):
            mark = "comma" if exam.rules.decimal == "," else "point"
            advice = (
                "Keep at least three significant figures throughout. Write each answer in its box, "
                f"with a decimal {mark}. It is read in the unit beside the box, unless you "
                "give another. "
            )
            line = (Text(advice), *line)
        return _Laid(paper, instructions + ([Paragraph(line)] if line else []), questions)

    def _fill(self, name: str, backend: Backend, safe: Callable[[str], str] = str) -> str:
        exam, cover = self._record.exam, self._record.exam.cover

        def text(value: str) -> str:
            return safe(backend.escape(value)) if value else ""

        facts = [
            text(each) for each in (cover.date, cover.duration, marks_text(exam.marks)) if each
        ]
        papers = [
            {
                "name": text(laid.paper.name),
                "student": text(laid.paper.student),
                "code": laid.paper.code,
                "facts": facts,
                "instructions": safe(backend.blocks(laid.instructions)),
                "questions": [
                    {
                        "number": number,
                        "title": text(variant.template.title),
                        "marks": marks_text(variant.marks),
                        "body": safe(backend.blocks(blocks)),
                    }
                    for number, (variant, blocks) in enumerate(laid.questions, 1)
                ],
            }
            for laid in self._laid
        ]
        about = {key: text(getattr(cover, key)) for key in ("title", "course", "date", "duration")}
        about |= {"paper": cover.paper, "marks": marks_text(exam.marks)}
        return fill(
            name, self._style.templates, exam=about, papers=papers, solutions=self._solutions
        )

    def render(self, kind: str) -> bytes:
        return {"pdf": self._pdf, "html": self._html, "tex": self._tex}[kind]()

    def _html(self) -> bytes:
        return self._fill("paper.html.j2", Html(), Markup).encode()

    def _pdf(self) -> bytes:
        from generator.render.pdf import compile_pdf
        from generator.render.typst import Typst

        source = self._fill("paper.typ.j2", Typst())
        return compile_pdf(source, self._style.fonts, self._style.templates)

    def _tex(self) -> bytes:
        from generator.render.latex import Latex
        from generator.render.texfile import tex_file

        backend = Latex(own_fonts=True)
        body = self._fill("paper.tex.j2", backend)
        return tex_file(
            body, backend, self._record.exam.cover.paper, self._style.templates
        ).encode()
