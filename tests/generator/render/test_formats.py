import io
import subprocess
import unicodedata

import pytest
from pypdf import PdfReader

import problemsmith as ps
import templates
from generator.markup import maths
from generator.markup.blocks import Paragraph
from generator.markup.inline import Maths
from generator.render.html import Html
from generator.render.latex import Latex
from generator.render.pdf import compile_pdf
from generator.render.texfile import tex_file
from generator.render.text import PlainText
from generator.render.typst import Typst
from generator.wording import question
from generator.wording.solution import solution

ALLOWED = [
    *(rf"a \{name} b" for name in (*maths.GREEK, *maths.SIGNS, *maths.FUNCTIONS, "quad", *",; %")),
    *(rf"a \{name}{{x}} b" for name in maths.WITH_ARGUMENT),
    r"\frac{a, b}{c; d} \left[x\right] \sqrt[3]{x} V_{w,2}' x^{-1} |y| 5! \text{it's (a) b/c}",
]


def pdf_text(blocks):
    definitions = (templates.ROOT / "documents" / "blocks.typ").read_text(encoding="utf-8")
    pdf = compile_pdf(definitions + Typst().blocks(blocks))
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)


def typeset(blocks, engine, folder):
    backend = Latex(own_fonts=True)
    (folder / "all.tex").write_text(
        tex_file(backend.blocks(blocks), backend, "a4"), encoding="utf-8"
    )
    command = [engine, "-interaction=nonstopmode", "-halt-on-error", "all.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    return PdfReader(folder / "all.pdf")


@pytest.fixture(scope="module")
def formulas():
    return [Paragraph((Maths(maths.checked(latex)),)) for latex in ALLOWED]


@pytest.fixture(scope="module")
def whole_bank():
    variants = [problem.variant(1)._variant for problem in ps.problems()]
    return [block for v in variants for block in (*question.question(v, space=1), *solution(v))]


def test_every_allowed_command_is_set_in_pdf_as_its_own_character(formulas):
    text = unicodedata.normalize("NFKC", pdf_text(formulas))
    assert [char for char in (*maths.GREEK.values(), *"×≤≈∝∞∂∫⇒") if char not in text] == []


def test_a_prime_after_a_subscript_stays_on_the_letter_in_pdf():
    assert "(" not in pdf_text([Paragraph((Maths(r"h_{f1}' + V_{\mathrm{w},2}''"),))])


def test_every_allowed_command_is_set_in_html_and_text(formulas):
    assert Html().blocks(formulas).count("<math>") == len(ALLOWED)
    assert "\\" not in PlainText().blocks(formulas)


def test_every_allowed_command_is_set_by_tex(formulas, program, tmp_path):
    assert typeset(formulas, program("pdflatex"), tmp_path).pages


@pytest.mark.slow
def test_the_whole_bank_is_set_in_pdf(whole_bank):
    assert pdf_text(whole_bank).count("Answer:") >= len(ps.problems())


@pytest.mark.parametrize("engine", ["xelatex", "pdflatex"])
def test_the_whole_bank_is_set_by_tex(whole_bank, program, tmp_path, engine):
    assert len(typeset(whole_bank, program(engine), tmp_path).pages) > len(ps.problems()) / 2


def test_a_templates_text_stays_text_in_every_format(problem, program, tmp_path):
    hostile = r'<script>x</script> #panic("no") \input{x} 5% & @ref costs $5, $6 2*a*b // "q"'
    variant = problem(f"""
        title: Text
        statement: |
          {hostile}
        ask:
          q: {{prompt: Why, right: a, wrong: b, explanation: So.}}
    """).variant(1)
    assert "<script>" not in variant.to_html(standalone=True)
    blocks = question.question(variant._variant)
    from_tex = typeset(blocks, program("xelatex"), tmp_path).pages[0].extract_text()
    for text in (pdf_text(blocks), from_tex):
        for piece in ("<script>x</script>", "#panic(", r"\input{x}", "5%&@ref", "$5,$62*a*b//"):
            assert piece in "".join(text.split())
