import base64
import html
import math
import re
from decimal import Decimal

import pytest
from lxml import etree

from problemsmith.exports import cloze


def texts(made, tag="questiontext"):
    return etree.parse(made.path).xpath(f"//question[@type='cloze']/{tag}/text/text()")


def fields(text):
    """Each field's weight, kind and (credit, answer, feedback)s. A bare brace ends a field."""
    found = []
    for weight, kind, body in re.findall(r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}", text):
        answers = []
        for each in body.split("~"):
            share, rest = re.fullmatch(r"(=|%-?[\d.]+%)(.*)", each).groups()
            answer, feedback = (*re.split(r"(?<![\\&])#", rest), "")[:2]
            credit = 1 if share == "=" else float(share.strip("%")) / 100
            answers.append((credit, as_shown(answer), as_shown(feedback)))
        found.append((int(weight), kind, answers))
    return found


def as_shown(text):
    markup = html.unescape(text).replace("\\}", "}").replace("\\#", "#")
    return html.unescape(re.sub("<[^>]*>", "", markup)).replace("\u2060", "").strip()


def mark(field, typed):
    for credit, answer, feedback in field[2]:
        centre, margin = map(Decimal, answer.split(":"))
        if abs(Decimal(typed) - centre) <= margin:
            return credit, feedback
    return 0, ""


@pytest.fixture
def tank(export):
    return fields(texts(export("moodle", "every-kind"))[0])


@pytest.mark.parametrize(
    ("index", "typed", "credit"),
    [
        *[(0, "45.6", 1), (0, "46.0", 1), (0, "46.001", 0.5), (0, "49", 0.25), (0, "51", 0)],
        *[(1, "0.000458", 1), (1, "0.0005", 0)],
        *[(2, "91.6", 1), (2, "0.916", 1), (2, "0.926", 1), (2, "0.93", 0), (2, "9.16", 0)],
        *[(3, "-4.3", 1), (3, "4.2", 0)],
        *[(6, "10", 1), (7, "20", 1), (8, "30", 1), (8, "20", 0)],
    ],
)
def test_a_number_earns_what_the_rules_give_it(tank, index, typed, credit):
    assert mark(tank[index], typed)[0] == credit


def test_weights_are_whole_and_in_proportion_to_the_marks(tank):
    assert [weight for weight, _, _ in tank] == [9, 6, 6, 6, 6, 6, 4, 4, 4]


def test_awkward_marks_never_make_a_weight_of_zero_or_an_overlarge_total():
    weights = cloze.weights([1000, 0.01 / 23, 1 / 7, 1 / 19])
    assert min(weights) >= 1
    assert sum(weights) < 100_000


def test_a_known_mistake_gets_its_feedback_word_for_word(tank):
    assert mark(tank[0], "15.27") == (0, "A prism ~ not a pyramid} #1 <b>& so on\\")


def test_a_number_as_a_choice_and_a_yes_or_no_each_have_one_right_option(tank):
    right = [[text for credit, text, _ in field[2] if credit] for field in tank[4:6]]
    assert [[text.split(". ")[-1] for text in each] for each in right] == [["10.0\xa0m²"], ["No"]]


def test_an_authors_text_cannot_open_or_close_a_field(export):
    [text] = texts(export("moodle", "awkward-choices"))
    item, several = fields(text)
    assert "<script>" not in text
    assert {(credit, answer[3:]) for credit, answer, _ in item[2]} == {
        (1, r"\(\frac{x}{2}\)"),
        (0, "=2x ~ #1} & < b>more< /b>"),
        (0, "%50%x; part 2: y; A. z\\"),
    }
    assert several[1] == "MULTIRESPONSE"
    credits = {answer[3:]: credit for credit, answer, _ in several[2]}
    assert credits == {"Two": 1, "Four": 1, "Three": -1, "Five": -1}


def test_a_formula_is_marked_by_its_value_at_the_printed_point(export):
    made = export("moodle", "crank-formula", variants=5)
    for text in texts(made):
        omega, r, theta = map(float, re.findall(r" = ([\d.]+)\\ ", text)[-3:])
        speed = omega * r * math.sin(theta)
        assert mark(fields(text)[1], f"{speed:.3g}")[0] == 1
        assert mark(fields(text)[1], f"{2 * speed:.3g}") == (0, "The radius is half the stroke.")
    assert "questions 1a and 1b: algebra cannot be compared" in made.err


def test_each_problem_has_a_category_and_each_variant_its_own_code(export):
    pick = {"from": ["with-figure", "crank-formula"], "marks": 3}
    made = export("moodle", "every-kind", pick, variants=3, title="Tanks 1/2")
    assert etree.parse(made.path).xpath("//category/text/text()") == [
        "$course$/top/Tanks 1//2/Question 1 (8.5 marks)/every-kind",
        "$course$/top/Tanks 1//2/Question 2 (3 marks)/crank-formula",
        "$course$/top/Tanks 1//2/Question 2 (3 marks)/with-figure",
    ]
    assert len({re.search(r"Variant (\w+)", text)[1] for text in texts(made)}) == 9


def test_a_figure_travels_beside_each_text_that_shows_it(export):
    tree = etree.parse(export("moodle", "with-figure").path)
    for tag in ("questiontext", "generalfeedback"):
        [file] = tree.xpath(f"//{tag}/file")
        assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in tree.findtext(f".//{tag}/text")
        assert etree.fromstring(base64.b64decode(file.text)).tag.endswith("}svg")


def test_the_worked_solution_is_the_general_feedback(export):
    [solution] = texts(export("moodle", "every-kind"), "generalfeedback")
    assert r"10 \times 4.58" in solution


def test_what_moodle_cannot_carry_is_reported_by_part(export):
    err = export("moodle", "every-kind", "awkward-choices").err
    assert "question 1b: significant figures" in err
    assert "question 1d: a unit cannot be required" in err
    assert "question 2b: Moodle gives part marks" in err
    assert "no follow-through" in err
