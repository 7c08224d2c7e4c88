"""Lays out booklets in each format, a few at a time, so that a large class fits in memory."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from generator.language.message import Message
from generator.render.backend import Backend
from generator.render.html import Html
from generator.render.pages import stream
from generator.wording.question import marks_text
from problemsmith.exam.booklets import Booklet
from problemsmith.files import Content
from problemsmith.records.exam import Exam

_MOST_AT_ONCE = 500_000
"""Characters of markup. Typst holds all of a document in memory, so a class goes in parts."""


@dataclass(frozen=True)
class Style:
    templates: Path | None = None
    fonts: tuple[Path, ...] = ()


PLAIN = Style()


@dataclass(frozen=True)
class _LazyPapers:
    """The `papers` of a layout file. Each is rendered only when the file reaches it."""

    booklets: Sequence[Booklet]
    make: Callable[[Booklet], dict[str, object]]

    def __len__(self) -> int:
        return len(self.booklets)

    def __getitem__(self, index: int) -> dict[str, object]:
        return self.make(self.booklets[index])

    def __iter__(self) -> Iterator[dict[str, object]]:
        return map(self.make, self.booklets)


@dataclass(frozen=True)
class Printing:
    exam: Exam
    document: str
    """Which one it is: `papers`, `solutions` or `feedback`."""
    style: Style = PLAIN
    advance: Callable[[], None] = lambda: None
    """Called for each booklet."""

    def render(self, booklets: Sequence[Booklet], kind: str) -> Content:
        return {"pdf": self._pdf, "html": self._html, "tex": self._tex}[kind](booklets)

    def _html(self, booklets: Sequence[Booklet]) -> Content:
        return (piece.encode() for piece in self._fill("paper.html.j2", booklets, Html(), Markup))

    def _pdf(self, booklets: Sequence[Booklet]) -> Content:
        from generator.render.pdf import compile_each
        from generator.render.typst import Typst

        size = _booklets_per_part(booklets, Typst())
        sources = (
            "".join(self._fill("paper.typ.j2", booklets[at : at + size], Typst()))
            for at in range(0, len(booklets), size)
        )
        parts = compile_each(sources, self.style.fonts, self.style.templates)
        if len(booklets) <= size:
            return next(parts)
        from generator.render.joining import joined_for_duplex

        return joined_for_duplex(parts)

    def _tex(self, booklets: Sequence[Booklet]) -> Content:
        from generator.render.latex import Latex
        from generator.render.texfile import tex_pieces

        backend = Latex(own_fonts=True)
        body = self._fill("paper.tex.j2", booklets, backend)
        return tex_pieces(body, backend, self.exam.cover.paper, self.style.templates)

    def _fill(
        self,
        name: str,
        booklets: Sequence[Booklet],
        backend: Backend,
        safe: Callable[[str], str] = str,
    ) -> Iterator[str]:
        def text(value: str) -> str:
            return safe(backend.escape(value)) if value else ""

        def paper(booklet: Booklet) -> dict[str, object]:
            self.advance()
            return {
                **{key: text(getattr(booklet.paper, key)) for key in ("name", "student", "seat")},
                "code": booklet.paper.code,
                "facts": list(map(text, booklet.facts)),
                "instructions": safe(backend.blocks(booklet.opening)),
                "questions": [
                    {
                        "number": number,
                        "title": text(section.title),
                        "marks": text(section.marks),
                        "body": safe(backend.blocks(section.blocks)),
                    }
                    for number, section in enumerate(booklet.sections, 1)
                ],
            }

        cover, locale = self.exam.cover, self.exam.rules.locale
        about = {key: text(getattr(cover, key)) for key in ("title", "course", "date", "duration")}
        return stream(
            name,
            self.style.templates,
            exam=about | {"paper": cover.paper, "marks": text(marks_text(self.exam.marks, locale))},
            papers=_LazyPapers(booklets, paper),
            document=self.document,
            solutions=self.document != "papers",
            heading=text(locale.text(self._heading())),
            locale=locale,
            escape=backend.escape,
        )

    def _heading(self) -> Message | str:
        title = self.exam.cover.title
        if self.document == "solutions":
            return Message("paper-solutions-heading", title=title)
        if self.document == "feedback":
            return Message("paper-feedback-heading", title=title)
        return title


def _booklets_per_part(booklets: Sequence[Booklet], backend: Backend) -> int:
    """How many booklets Typst is given at once, estimated from the size of the first."""
    sections = (section for booklet in booklets[:1] for section in booklet.sections)
    size = sum(len(backend.blocks(section.blocks)) for section in sections)
    return max(1, _MOST_AT_ONCE // max(1, size))
