import re
import zipfile

import pytest
from lxml import etree

D2L = "{http://desire2learn.com/xsd/d2lcp_v2p0}"


def sections(made):
    """By title, by way of the manifest."""
    with zipfile.ZipFile(made.path) as package:
        [resource] = etree.fromstring(package.read("imsmanifest.xml")).iter("{*}resource")
        assert resource.get(f"{D2L}material_type") == "d2lquestionlibrary"
        library = etree.fromstring(package.read(resource.get("href")))
    return {each.get("title").split()[-1]: each for each in library.xpath("//section/section")}


def fact(item, label):
    return item.xpath(f"string(.//qti_metadatafield[fieldlabel='{label}']/fieldentry)")


def passes(item, typed):
    """As Brightspace's manual has it: the key is rounded, and the tolerance is in units."""
    [formula] = set(item.xpath(".//formula/text()"))
    assert re.fullmatch(r"-?[0-9.]+", formula)
    key = round(float(formula), int(item.findtext(".//precision")))
    return abs(typed - key) <= float(item.findtext(".//tolerance[@type='units']"))


def options(item, names):
    labels = (item.find(f".//response_label[@ident='{name}']") for name in names)
    return {re.sub(r"</?p>|[A-H]\. ", "", label.findtext(".//mattext")) for label in labels}


@pytest.fixture
def tank(export):
    return sections(export("brightspace", "every-kind", variants=2))


def test_each_part_is_a_section_of_items_with_its_kind_marks_and_the_whole_statement(tank):
    firsts = [section.find("item") for section in tank.values()]
    kinds = [*["Arithmetic"] * 4, "Multiple Choice", "Multiple Choice", "Arithmetic"]
    assert [fact(item, "qmd_questiontype") for item in firsts] == kinds
    assert [float(fact(item, "qmd_weighting")) for item in firsts] == [1.5, 1, 1, 1, 1, 1, 2]
    items = [item for section in tank.values() for item in section.findall("item")]
    assert len({item.get("ident") for item in items}) == 14
    assert all("4.58" in item.findtext("presentation//mattext") for item in items)


@pytest.mark.parametrize(
    ("part", "low", "high"),
    [("1a", 45.6, 46.0), ("1b", 0.45342, 0.46258), ("1c", 90.6, 92.6), ("1d", -4.3, -4.1)],
)
def test_both_bounds_pass_and_a_number_just_outside_fails(tank, part, low, high):
    typed = (low - 0.00001, low, high, high + 0.00001)
    assert [passes(tank[part].find("item"), each) for each in typed] == [False, True, True, False]


def test_a_tiny_key_is_not_rounded_to_zero(export):
    made = export("brightspace", "far-from-one")
    item = sections(made)["1a"].find("item")
    assert "units of 10⁻¹⁵" in item.findtext("presentation//mattext")
    assert [passes(item, typed) for typed in (0, 5.61, 5.7)] == [False, True, False]
    assert "question 1a: Brightspace rounds a key" in made.err


def test_no_braces_reach_a_question_since_they_would_name_a_variable(export):
    for section in sections(export("brightspace", "crank-formula")).values():
        text = section.findtext("item/presentation//mattext")
        assert "<math" in text and "{" not in text


def test_exactly_the_right_options_earn_the_marks(export, tank):
    spills = tank["1f"].find("item")
    assert options(spills, spills.xpath(".//respcondition[setvar=100]//varequal/text()")) == {"No"}
    *_, last = sections(export("brightspace", "awkward-choices", name="choices.zip")).values()
    several = last.find("item")
    earning = several.xpath(".//respcondition[setvar>0]/conditionvar")[0]
    assert options(several, earning.xpath("varequal/text()")) == {"Two", "Four"}
    assert len(earning.xpath(".//varequal")) == len(several.xpath(".//response_label"))
    assert several.findtext(f".//{D2L}grading_type") == "0"


def test_an_item_has_its_solution_and_its_figure_is_in_the_package(export):
    made = export("brightspace", "with-figure")
    item = sections(made)["1a"].find("item")
    assert "Answer" in item.findtext(f"itemfeedback[@ident='{item.get('label')}']//mattext")
    [path] = re.findall(r'<img src="([^"]+)"', item.findtext("presentation//mattext"))
    with zipfile.ZipFile(made.path) as package:
        assert package.read(path).startswith(b"\x89PNG")


def test_what_is_lost_and_what_is_left_to_do_are_printed(export):
    made = export("brightspace", "every-kind", instructions="Show your work.")
    assert "0.82 fails for 82 %" in made.err and "no place for the instructions" in made.err
    assert "Question 1a: 1.5 marks" in made.out
