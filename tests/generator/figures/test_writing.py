import io
import struct
import subprocess
from xml.etree import ElementTree

import pypdf
import pytest

import templates
from generator.figures.pictures import pictures
from generator.render.html import Html
from generator.render.pdf import compile_pdf
from generator.render.png import png
from generator.render.scenes import svg
from generator.render.typst import Typst
from generator.wording import question
from generator.wording.solution import solution

AWKWARD = (
    "{kind: pump-curves, in: both, read: yes, pump: H0 - a*Q^2, caption: '<i>50%</i> #x',"
    r""" pump_label: '<b>&"\input{x} 5% $\dot{Q}_{a}^{2}$'}"""
)


def pdf_text(variant):
    body = Typst().blocks([*question.question(variant), *solution(variant)])
    head = (templates.ROOT / "documents" / "blocks.typ").read_text(encoding="utf-8")
    pages = pypdf.PdfReader(io.BytesIO(compile_pdf(head + body, system_fonts=False))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def test_svg_is_well_formed_and_has_no_styles_scripts_or_ids(every_kind):
    variant = every_kind.variant(1)._variant
    for picture in [*pictures(variant, False), *pictures(variant, True)]:
        root = ElementTree.fromstring(svg(picture))
        assert root.get("aria-label") == picture.alt
        tags = {element.tag.partition("}")[2] for element in root.iter()}
        assert tags <= {"svg", "g", "rect", "path", "text", "tspan"}
        assert not {"style", "id"} & {name for element in root.iter() for name in element.attrib}


def test_a_png_has_the_size_of_its_scene(every_kind):
    picture = pictures(every_kind.variant(1)._variant, False)[0]
    data = png(picture, 254)
    size = (10 * picture.scene.width, 10 * picture.scene.height)
    assert data.startswith(b"\x89PNG")
    assert struct.unpack(">II", data[16:24]) == pytest.approx(size, abs=2)


def test_a_subclass_can_write_the_drawing_and_keep_the_caption(every_kind):
    class Linked(Html):
        def picture(self, picture):
            return "<img>"

    markup = Linked().blocks(question.statement(every_kind.variant(1)._variant))
    assert "<figure><img><figcaption>Not to scale.</figcaption></figure>" in markup
    assert "<svg" not in markup


def test_every_kind_is_lettered_in_the_pdf(every_kind):
    text = pdf_text(every_kind.variant(1)._variant)
    for label in ("Outlet", "Piston travel", "Crank angle", "in series", "sump", "air vessel"):
        assert label in text


def test_a_label_stays_text(with_figure):
    variant = with_figure(AWKWARD).variant(1)
    assert "<b>&" not in variant.to_html()
    assert "<i>" not in variant.to_html()
    assert r"\input" not in variant.to_latex()
    assert r'<b>&"\input{x} 5%' in pdf_text(variant._variant).replace("“", '"').replace("”", '"')


@pytest.mark.parametrize("engine", ["pdflatex", "xelatex"])
def test_every_kind_compiles_within_the_margins(every_kind, program, tmp_path, engine):
    source = every_kind.variant(1).to_latex(solution=True, standalone=True)
    (tmp_path / "a.tex").write_text(source, encoding="utf-8")
    command = [program(engine), "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    assert "Overfull" not in run.stdout
