"""A bank as pages to browse: an index, and a sample variant and solution of each problem."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

import templates
from generator.bank import Bank, in_topic
from generator.errors import InputError, Where, suggest
from generator.load.heading import Heading
from generator.markup.blocks import Picture
from generator.problem import Problem
from generator.render.html import Html
from generator.render.pages import fill
from generator.render.text import PlainText
from generator.wording import question
from generator.wording.question import marks_text
from generator.wording.solution import solution
from problemsmith.files import Files

INDEX = "index.html"
PAGES = "gallery-pages"
_SIGNATURE = '<meta name="generator" content="Problemsmith gallery">'


@dataclass(frozen=True)
class BankEntry:
    heading: Heading
    path: Path
    own: bool
    """Whether it comes from an instructor's folder."""

    @property
    def page(self) -> str:
        return quote(f"{self.heading.id}.html")

    @property
    def line(self) -> str:
        """What to put under an exam file's `questions`."""
        name = self.heading.id
        plain = re.fullmatch(r"\w[\w.-]*", name)
        return f"- {name if plain else json.dumps(name, ensure_ascii=False)}"


@dataclass(frozen=True)
class Exhibit:
    listed: BankEntry
    fault: InputError | None = None
    facts: tuple[str, ...] = ()
    summary: str = ""
    keywords: str = ""
    thumbnail: Markup = Markup()  # noqa: RUF009 (it is a string)
    question: Markup = Markup()  # noqa: RUF009
    solution: Markup = Markup()  # noqa: RUF009


def contents(bank: Bank, topic: str | None, built_in: bool = True) -> list[BankEntry]:
    every = [_listed(bank, path) for path in bank.paths.values()]
    every = [each for each in every if built_in or each.own]
    if not every:
        raise InputError("there are no problems to show", "Name a folder of them with --bank.")
    chosen = [each for each in every if topic is None or in_topic(each.heading.topic, topic)]
    if topic is not None and not chosen:
        topics = {each.heading.topic for each in every}
        mend = suggest(topic, topics, "'problemsmith list' shows them.")
        raise InputError(f"there is no topic '{topic}'", mend)
    return sorted(
        chosen, key=lambda e: (e.heading.topic.split("/"), e.heading.difficulty, e.heading.id)
    )


def _listed(bank: Bank, path: Path) -> BankEntry:
    root = next(root for root in reversed(bank.roots) if path.is_relative_to(root))
    try:
        heading = bank.heading(path)
    except InputError:  # `exhibit` meets the same fault, and shows it
        topic = "/".join(path.parent.relative_to(root).parts) or "general"
        heading = Heading(path.stem, path.stem, topic, 0)
    return BankEntry(heading, path, root != bank.roots[0])


def exhibit(bank: Bank, listed: BankEntry, seed: str) -> Exhibit:
    try:
        problem = Problem(bank.load(listed.path))
        variant = problem.variant(seed)
        with problem.loaded.locating_errors():
            asked, worked = question.question(variant), solution(variant)
            statement = question.statement(variant)
    except InputError as error:
        return Exhibit(listed, error)
    html, text, notation = Html(), PlainText(), variant.notation()
    prompts = " ".join(text.line(question.prompt_line(part, notation)) for part in variant.parts)
    prose = text.blocks(block for block in statement if not isinstance(block, Picture))
    picture = next((block for block in (*asked, *worked) if isinstance(block, Picture)), None)
    kinds = dict.fromkeys(part.description for part in variant.parts)
    return Exhibit(
        listed,
        facts=(marks_text(variant.marks), *kinds),
        summary=re.sub("[ \n]+", " ", f"{prose} {prompts}").strip(),
        keywords=" ".join(dict.fromkeys(law.name for law in variant.template.laws)),
        thumbnail=Markup(html.picture(picture) if picture else ""),
        question=Markup(html.blocks(asked)),
        solution=Markup(html.blocks(worked)),
    )


def replaceable(folder: Path) -> list[str]:
    """The pages of an earlier gallery in this folder. Nothing else may be written over."""
    for path in (folder / INDEX, folder / PAGES):
        if path.exists() and not _is_ours(folder / INDEX):
            cause = "the gallery would write over this, which is not part of one"
            raise InputError(cause, "Choose another --out.", Where(str(path)))
    return [f"{PAGES}/{page.name}" for page in (folder / PAGES).glob("*.html") if _is_ours(page)]


def _is_ours(page: Path) -> bool:
    try:
        return _SIGNATURE.encode() in page.read_bytes()[:500]
    except OSError:
        return False


def files(exhibits: Sequence[Exhibit], seed: str) -> Files:
    shared = {"signature": Markup(_SIGNATURE), "pages": PAGES, "seed": seed}
    topics = list(_topics(exhibits))
    yield INDEX, fill("gallery/index.html.j2", exhibits=exhibits, topics=topics, **shared).encode()
    for before, each, after in zip(
        [None, *exhibits], exhibits, [*exhibits[1:], None], strict=False
    ):
        page = fill("gallery/problem.html.j2", exhibit=each, before=before, after=after, **shared)
        yield f"{PAGES}/{each.listed.heading.id}.html", page.encode()
    for source in ("documents/blocks.css", "gallery/gallery.css", "gallery/gallery.js"):
        yield f"{PAGES}/{Path(source).name}", (templates.ROOT / source).read_bytes()


def _topics(exhibits: Sequence[Exhibit]) -> Iterator[tuple[str, int, int]]:
    """Each topic and each one above it, with its depth and the number of its problems."""
    paths = (each.listed.heading.topic.split("/") for each in exhibits)
    counts = Counter(tuple(path[:end]) for path in paths for end in range(1, len(path) + 1))
    return (("/".join(path), len(path) - 1, counts[path]) for path in sorted(counts))
