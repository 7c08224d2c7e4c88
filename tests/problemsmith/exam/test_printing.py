"""The three formats, read back from the pages that a printer would get."""

import os
import re
import subprocess

import pypdfium2
import pytest
from lxml import html
from pypdf import PdfReader

from generator.errors import InputError
from problemsmith.exam import printing
from problemsmith.exam.examfile import read_exam
from problemsmith.exam.folder import PrintOptions, write_exam
from problemsmith.exam.issuing import issue
from problemsmith.exam.printing import Style
from problemsmith.records.student import Student
from tests.problemsmith.classroom import exam_file

NAMES = ["Łukasz Żółć", "Nguyễn Thị Ánh", "O'Neil_&_100%"]
HOSTILE = [
    r"\input{nothing} $x^2$ ~ }",
    '#panic("x") ] */ @ref <b> //',
    "<script>document.write(1)</script>",
    "{{ 7*7 }} << 7*7 >>",
]
COVER = "course: ME 221\ndate: 12 March\nduration: 90 minutes\ninstructions: No notes.\n"


def written(folder, names, kind, questions="[tank, walk]", extra="", title="Quiz", **style):
    exam = read_exam(exam_file(folder, questions, extra, title)).exam
    record = issue(exam, [Student(f"s{n}", name, seat=f"R{n}") for n, name in enumerate(names)])
    write_exam(record, folder / "out", PrintOptions([kind], style=Style(**style)))
    return record, folder / "out" / f"papers.{kind}"


@pytest.fixture
def pages(program, tmp_path):
    """The text of each printed page, without spaces, which extraction does not keep."""

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300, check=False)
        assert done.returncode == 0, done.stdout.decode(errors="replace")[-2000:]
        assert b"Syntax" not in done.stderr  # how poppler tells of a malformed PDF
        return done.stdout.decode(errors="replace")

    def read(path, engine="xelatex"):
        made = path if path.suffix == ".pdf" else tmp_path / f"{path.stem}.pdf"
        if path.suffix == ".tex":
            for _ in range(2):
                run(program(engine), "-interaction=nonstopmode", "-halt-on-error", path)
        if path.suffix == ".html":
            root = hasattr(os, "geteuid") and os.geteuid() == 0
            run(
                *(program("chromium"), "--headless", "--disable-gpu", "--disable-quic"),
                *("--no-first-run", "--disable-background-networking", "--disable-sync"),
                *("--disable-component-update", "--no-pdf-header-footer"),
                *(["--no-sandbox"] if root else []),
                *(f"--user-data-dir={tmp_path / 'browser'}", f"--print-to-pdf={made}"),
                path.as_uri(),
            )
        if not (poppler := program("pdftotext", optional=True)):
            document = pypdfium2.PdfDocument(made.read_bytes())
            return [squeezed(page.get_textpage().get_text_bounded()) for page in document]
        text = run(poppler, "-layout", made, "-")
        return [squeezed(page) for page in text.split("\f")[:-1]]

    return read


def squeezed(text):
    return re.sub(r"\s", "", text).replace("’", "'").replace("˜", "~").replace("ˆ", "^")


def assert_fit_for_duplex(record, pages):
    """Returns the lengths of the papers."""
    lengths = []
    for paper in record.papers:
        own = [number for number, page in enumerate(pages) if paper.code in page]
        assert own[0] % 2 == 0
        for place, number in enumerate(own, 1):
            assert number == own[0] + place - 1
            assert f"Page{place}of{len(own)}" in pages[number]
        lengths.append(len(own))
    assert sum(map(bool, pages)) == sum(lengths)
    assert pages[-1]
    assert len(pages) == sum(length + length % 2 for length in lengths[:-1]) + lengths[-1]
    return lengths


@pytest.mark.parametrize("kind", ["pdf", "html", "tex"])
def test_names_and_hostile_text_print_as_they_were_typed(tmp_path, pages, kind):
    title = r"'R&D #1 \bye <i>'"
    extra = 'instructions: "<img src=x> #h(9cm) 5% & more"'
    record, path = written(tmp_path, NAMES + HOSTILE, kind, "[walk]", extra, title)
    printed = pages(path)
    assert assert_fit_for_duplex(record, printed) == [1] * 7
    for name, page in zip(NAMES + HOSTILE, printed[::2], strict=True):
        for text in (name, title.strip("'"), "<img src=x> #h(9cm) 5% & more"):
            assert squeezed(text) in page


@pytest.mark.parametrize("kind", ["pdf", "html", "tex"])
def test_a_chinese_name_prints_in_a_font_of_the_machine(tmp_path, pages, system_font, kind):
    system_font("Noto Serif CJK SC", "Noto Sans CJK SC", "Microsoft YaHei", "Songti SC")
    names = ["李明", *NAMES]
    record, path = written(tmp_path, names, kind, "[walk]")
    printed = pages(path)
    assert assert_fit_for_duplex(record, printed) == [1] * 4
    for name, page in zip(names, printed[::2], strict=True):
        assert squeezed(name) in page


@pytest.mark.parametrize("kind", ["pdf", "html", "tex"])
def test_each_paper_has_its_cover_its_own_page_numbers_and_a_fresh_sheet(tmp_path, pages, kind):
    questions = "[tank, {from: [walk, fall, ride], space: 4}]"
    record, path = written(tmp_path, ["Zoë Müller", *"BCDEF"], kind, questions, COVER)
    printed = pages(path, "pdflatex")
    assert {length % 2 for length in assert_fit_for_duplex(record, printed)} == {0, 1}
    cover = ("Quiz", "ME 221", "12 March", "90 minutes", "No notes.", "Zoë Müller", "s0", "R0")
    for text in (*cover, "[2 marks]", "three significant figures"):
        assert squeezed(text) in printed[0]
    assert "Answer:" not in "".join(printed)
    last = [page for page in printed if re.search(r"Page(\d)of\1", page)]
    assert [page for page in printed if "Endofpaper" in page] == last
    assert all("mark" in page for page in last)


@pytest.mark.parametrize("kind", ["pdf", "tex"])
def test_solutions_hold_each_students_own_answer(tmp_path, pages, kind):
    record, path = written(tmp_path, "AB", kind, "[coarse, fall]")
    printed = pages(path.with_stem("solutions"), "pdflatex")
    assert_fit_for_duplex(record, printed)
    for paper in record.papers:
        area = paper.questions[0].drawn.given["a"].value ** 2
        assert f"Answer:A={area:f}m" in "".join(p for p in printed if paper.code in p).replace(
            "𝐴", "A"
        )


def test_a_class_compiled_in_parts_is_the_same_as_one_compiled_whole(tmp_path, pages, monkeypatch):
    questions = "[{from: [walk, fall], space: 4}]"
    whole = pages(written(tmp_path, "ABCDEFGH", "pdf", questions)[1])
    for size in (1, 3):
        monkeypatch.setattr(printing, "_booklets_per_part", lambda *_, size=size: size)
        path = written(tmp_path, "ABCDEFGH", "pdf", questions)[1]
        assert pages(path) == whole
    assert "" in whole
    assert (joined := PdfReader(path, strict=True)).metadata.title == "Quiz"
    assert "/OutputIntents" in joined.root_object
    assert len({tuple(page.mediabox) for page in joined.pages}) == 1


def test_a_missing_font_is_named_from_any_part_and_nothing_is_written(tmp_path, monkeypatch):
    monkeypatch.setattr(printing, "_MOST_AT_ONCE", 1)
    with pytest.raises(InputError, match=r"(?s)has '李.*Noto Serif CJK SC.*--fonts"):
        written(tmp_path, [*NAMES, "李明"], "pdf")
    assert not (tmp_path / "out").exists()


def test_pdflatex_says_what_to_use_for_names_that_it_cannot_set(tmp_path, pages):
    with pytest.raises(AssertionError, match="XeLaTeX"):
        pages(written(tmp_path, ["李明"], "tex")[1], "pdflatex")


def test_letter_paper_is_letter_size(tmp_path):
    box = PdfReader(written(tmp_path, "A", "pdf", extra="paper: letter")[1]).pages[0].mediabox
    assert (box.width, box.height) == (612, 792)


def test_the_html_needs_no_network(tmp_path):
    page = html.parse(written(tmp_path, HOSTILE, "html")[1])
    assert page.xpath("//@src | //@href") == []
    assert len(page.xpath("//script")) == 1


@pytest.mark.parametrize(
    ("kind", "name", "text"),
    [
        ("pdf", "paper.typ.j2", "Ours << papers|length >> << papers[1].name >>"),
        ("html", "paper.html.j2", "Ours {{ papers|length }} {{ papers[1].name }}"),
        ("tex", "paper.tex.j2", "Ours << papers|length >> << (papers|last).name >>"),
    ],
)
def test_an_instructors_template_replaces_ours(tmp_path, write, kind, name, text):
    _, path = written(tmp_path, ["Ann", "Bob"], kind, templates=write(f"own/{name}", text).parent)
    shown = PdfReader(path).pages[0].extract_text() if kind == "pdf" else path.read_text("utf-8")
    assert "Ours 2 Bob" in shown


def test_one_included_file_may_be_replaced_alone(tmp_path, write):
    folder = write("own/paper.css", "h1 { color: teal }").parent
    text = written(tmp_path, "A", "html", templates=folder)[1].read_text("utf-8")
    assert "color: teal" in text
    assert "Question 1" in text


@pytest.mark.parametrize(
    ("kind", "name", "text", "cause"),
    [
        ("html", "paper.html.j2", "\n{% if %}", r"paper.html.j2:2"),
        ("html", "paper.html.j2", "{{ exam.nothing }}", "nothing"),
        ("html", "paper.html.j2", "{{ papers.__class__.__mro__ }}", "unsafe"),
        ("html", "paper.html.j2", '{% include "paper.html.j2" %}', "recursion"),
        ("pdf", "paper.typ.j2", "#nothing()", "could not be made"),
    ],
)
def test_a_faulty_template_is_a_plain_error(tmp_path, write, kind, name, text, cause):
    folder = write("own/x", "").parent
    (folder / name).write_text(text)
    with pytest.raises(InputError, match=cause):
        written(tmp_path, "A", kind, templates=folder)
    assert not (tmp_path / "out").exists()
