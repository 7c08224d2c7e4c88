import io
from concurrent.futures import ThreadPoolExecutor

from pypdf import PdfReader

from generator.render.joining import joined_for_duplex
from generator.render.pdf import compile_pdf

HEAD = '#set document(title: "Quiz")\n#set text(lang: "de")\n#set page(paper: "a5")\n'


def part(letters):
    """A PDF with one letter on each page."""
    return compile_pdf(HEAD + "#pagebreak();".join(letters))


def joined(parts):
    return PdfReader(io.BytesIO(b"".join(joined_for_duplex(parts))), strict=True)


def texts(document):
    return [page.extract_text() for page in document.pages]


def test_each_part_starts_on_an_odd_page():
    whole = joined(map(part, ["a", "bc", "def", "g"]))
    assert texts(whole) == ["a", "", "b", "c", "d", "e", "f", "", "g"]
    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in whole.pages} == {
        (420, 595)
    }


def test_the_whole_keeps_its_title_language_and_colour_profile():
    whole = joined(map(part, "ab"))
    assert (whole.metadata.title, whole.root_object["/Lang"]) == ("Quiz", "de")
    assert whole.xmp_metadata.dc_title["x-default"] == "Quiz"
    [intent] = whole.root_object["/OutputIntents"]
    assert intent["/DestOutputProfile"].get_data()[36:40] == b"acsp"


def test_several_threads_may_join_at_once():
    parts = [part(letters) for letters in ("ab", "cd")] * 5
    with ThreadPoolExecutor(4) as pool:
        wholes = list(pool.map(joined, [parts] * 8))
    assert ["".join(texts(whole)) for whole in wholes] == ["abcd" * 5] * 8
