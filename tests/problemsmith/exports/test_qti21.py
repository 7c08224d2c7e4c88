import re
import zipfile

import pytest
from lxml import etree


def contents(made):
    """Each XML file, without its default namespace."""
    with zipfile.ZipFile(made.path) as package:
        return {
            name: etree.fromstring(re.sub(rb' xmlns="[^"]*"', b"", package.read(name), count=1))
            if name.endswith(".xml")
            else package.read(name)
            for name in package.namelist()
        }


def items(made):
    files = contents(made)
    return [files[path] for path in files["test.xml"].xpath("//assessmentItemRef/@href")]


def score(item, number, typed):
    """In floating point, as a delivery engine works. Also gives the feedback shown."""
    for branch in item.xpath(f"//*[equal/variable/@identifier='RESPONSE_{number}']"):
        key, test = float(branch.findtext("equal/baseValue")), branch.find("equal")
        below, above = map(float, test.get("tolerance").split())
        assert (test.get("toleranceMode"), test[0].tag) == ("absolute", "baseValue")
        if key - below <= typed <= key + above and abs(typed - key) <= above:
            note = branch.findtext(".//multiple/baseValue")
            feedback = item.findtext(f"modalFeedback[@identifier='{note}']/p")
            return float(branch.findtext(".//sum/baseValue") or 0), feedback
    return 0, None


@pytest.fixture
def tank(export):
    return items(export("qti21", "every-kind"))[0]


@pytest.mark.parametrize(
    ("number", "typed", "marks"),
    [
        *[(1, 45.6, 1.5), (1, 46.0, 1.5), (1, 46.000001, 0.75), (1, 49, 0.375), (1, 51, 0)],
        *[(3, 91.6, 1), (3, 0.906, 1), (3, 0.9, 0), (4, -4.3, 1), (4, -4.1, 1), (9, 30.3, 2 / 3)],
    ],
)
def test_a_number_earns_what_the_rules_give_it_even_at_a_bound(tank, number, typed, marks):
    assert score(tank, number, typed)[0] == pytest.approx(marks)


def test_a_known_mistake_gets_its_feedback(tank):
    assert score(tank, 1, 15.27) == (0, "(a) A prism ~ not a pyramid} #1 <b>& so on\\")


def test_every_interaction_has_its_declaration(tank):
    declared = tank.xpath("responseDeclaration/@identifier")
    assert tank.xpath("itemBody//@responseIdentifier") == declared
    assert len(declared) == 9


def test_a_multiple_choice_needs_exactly_its_right_options(export):
    [item] = items(export("qti21", "awkward-choices"))
    letters = item.xpath("responseDeclaration[@cardinality='multiple']//value/text()")
    choices = item.xpath("//choiceInteraction[@maxChoices='0']/simpleChoice")
    assert {each.text[3:] for each in choices if each.get("identifier") in letters} == {
        *("Two", "Four")
    }
    assert not item.xpath("//script")


def test_the_test_draws_one_variant_of_each_question(export):
    test = contents(export("qti21", "with-figure", "crank-formula", variants=2))["test.xml"]
    sections = test.xpath("//assessmentSection[selection/@select='1']")
    assert [len(each.findall("assessmentItemRef")) for each in sections] == [2, 2]


def test_the_manifest_lists_every_file_and_each_items_own_figures(export):
    files = contents(export("qti21", "with-figure", variants=2))
    manifest = files.pop("imsmanifest.xml")
    assert set(manifest.xpath("//file/@href")) == set(files)
    for resource in manifest.xpath("//resource[@type='imsqti_item_xmlv2p1']"):
        shown = set(files[resource.get("href")].xpath("//img/@src"))
        assert shown
        assert shown < set(resource.xpath("file/@href"))


def test_maths_is_mathml(export):
    [item] = items(export("qti21", "crank-formula"))
    assert "sin" in item.xpath(
        "modalFeedback//m:mi/text()", namespaces={"m": "http://www.w3.org/1998/Math/MathML"}
    )
