import json
import re
import zipfile
from decimal import Decimal
from itertools import pairwise

import pytest
from lxml import etree

from generator.model.fields import NumberBox
from generator.units.table import standard
from problemsmith.exports.answer_ranges import AnswerRange
from problemsmith.exports.small_units import bounds, in_four_decimals


def groups(made):
    """By title, by way of the manifest."""
    with zipfile.ZipFile(made.path) as package:
        manifest = etree.fromstring(package.read("imsmanifest.xml"))
        [path] = manifest.xpath("//*[@type='imsqti_xmlv1p2']/*/@href")
        quiz = etree.fromstring(re.sub(rb' xmlns="[^"]*"', b"", package.read(path)))
    return {each.get("title").split()[-1]: each for each in quiz.xpath("//section/section")}


def ranges(item):
    found = item.xpath(".//conditionvar[vargte]")
    return [(each.findtext("vargte"), each.findtext("varlte")) for each in found]


def right_options(item):
    names = item.xpath(".//respcondition[setvar]//varequal[not(parent::not)]/text()")
    labels = (item.find(f".//response_label[@ident='{name}']") for name in names)
    return {re.sub(r"</?p>|[A-H]\. ", "", label.findtext(".//mattext")) for label in labels}


@pytest.fixture
def tank(export):
    return groups(export("canvas", "every-kind", variants=3))


def test_each_part_is_a_group_that_draws_one_item_for_its_marks(tank):
    assert [float(each.findtext(".//points_per_item")) for each in tank.values()] == [
        *(1.5, 1, 1, 1, 1, 1, 2)
    ]
    for group in tank.values():
        assert group.findtext(".//selection_number") == "1"
        assert len(group.findall("item")) == 3


def test_every_item_holds_the_whole_statement_and_one_answer(tank):
    for item in (item for group in tank.values() for item in group.findall("item")):
        assert "4.58" in item.findtext("presentation/material/mattext")
        assert len(item.xpath(".//response_str | .//response_lid")) == 1


def test_only_full_mark_ranges_are_listed_since_canvas_takes_all_as_right(tank):
    assert ranges(tank["1a"].find("item")) == [("45.6", "46")]
    assert ranges(tank["1d"].find("item")) == [("-4.3", "-4.1")]


def test_a_percentage_also_passes_as_a_fraction(tank):
    assert ranges(tank["1c"].find("item")) == [("90.6", "92.6"), ("0.906", "0.926")]


def test_a_small_answer_is_asked_for_in_a_smaller_unit(tank):
    item = tank["1b"].find("item")
    assert "in L/s" in item.findtext("presentation/material/mattext")
    assert ranges(item) == [("0.4534", "0.4626")]
    assert "In L/s, the number to enter is 0.458" in item.findtext("itemfeedback//mattext")


@pytest.mark.parametrize(
    ("value", "unit", "wanted", "shown"),
    [
        ("0.25", "m", "0.25", "m"),
        ("0.025", "m", "25", "mm"),
        ("-0.000002", "m", "-2", "µm"),
        ("0.003", "m^2", "30", "cm²"),
        ("0.065", "", "0.065", ""),
        ("0.004", "", "4", "units of 10⁻³"),
        ("0.004", "N*m", "4", "units of 10⁻³ N·m"),
        ("3e-19", "kg/m^3", "0.3", "units of 10⁻¹⁸ kg/m³"),
    ],
)
def test_the_smaller_unit_is_a_familiar_one_or_else_a_power_of_ten(value, unit, wanted, shown):
    key = NumberBox("x", standard().parse(unit), Decimal(value), abs(Decimal(value)) / 100)
    moved = in_four_decimals(key)
    assert (moved.value, moved.unit.shown) == (Decimal(wanted), shown)
    assert moved.margin == abs(moved.value) / 100


def test_bounds_round_outwards_on_either_side_of_zero():
    answer_range = AnswerRange(Decimal("-1.23456"), Decimal("0.01"), 1)
    assert bounds(answer_range) == (Decimal("-1.2446"), Decimal("-1.2245"))


def test_the_variants_of_a_table_take_its_cells_in_turn(tank):
    items = tank["1g"].findall("item")
    depths = [re.search(r"entry for \\\(h = (\d)", i.findtext(".//mattext"))[1] for i in items]
    assert list(zip(depths, map(ranges, items), strict=True)) == [
        ("1", [("9.9", "10.1")]),
        ("2", [("19.8", "20.2")]),
        ("3", [("29.7", "30.3")]),
    ]


def test_choices_score_exactly_their_right_options(export, tank):
    assert right_options(tank["1f"].find("item")) == {"No"}
    made = export("canvas", "awkward-choices", name="other.zip")
    assert right_options(groups(made)["1b"].find("item")) == {"Two", "Four"}


def test_a_figure_is_a_png_that_the_manifest_lists(export):
    made = export("canvas", "with-figure")
    text = groups(made)["1a"].findtext(".//mattext")
    [path] = re.findall(r'src="\$IMS-CC-FILEBASE\$/([^"]+)"', text)
    with zipfile.ZipFile(made.path) as package:
        assert package.read(path).startswith(b"\x89PNG")
        assert f'href="{path}"' in package.read("imsmanifest.xml").decode()


def test_a_pick_keeps_the_problems_whose_parts_match_and_names_the_rest(export):
    pick = {"from": ["awkward-choices", "crank-formula", "with-figure"], "marks": 3}
    made = export("canvas", pick)
    assert [len(group.findall("item")) for group in groups(made).values()] == [2, 2]
    assert "with-figure is left out of the pick" in made.err


def test_what_canvas_cannot_carry_is_reported(export):
    err = export("canvas", "every-kind").err
    assert "question 1a: there is no partial credit" in err
    assert "question 1b: Canvas may keep only four decimals" in err
    assert "question 1g: a table cannot be filled in" in err
    assert "mistakes get no feedback" in err


def test_picked_problems_that_split_their_marks_differently_share_one_split(export, write):
    choice = "{prompt: Choose., right: This, wrong: [That], explanation: So., marks: 1.5}"
    write("even.yaml", f"{{title: Even, ask: {{a: {choice}, b: {choice}}}}}")
    made = export("canvas", {"from": ["awkward-choices", "crank-formula", "even.yaml"]})
    found = [
        (g.findtext(".//points_per_item"), len(g.findall("item"))) for g in groups(made).values()
    ]
    assert found == [("1", 3), ("2", 3)]
    assert "split theirs alike" in made.err


def chain(folder, steps, statement=""):
    """A problem that adds 1 m to 3 m, so many times over."""
    names = [f"L{step}" for step in range(steps + 1)]
    problem = {
        "title": "A chain",
        "statement": f"{statement} A chain of {{{{ L0 }}}} gains links of {{{{ d }}}}.",
        "given": {"L0": "3 m", "d": "1 m"},
        "quantities": {name: {"meaning": f"length {name}", "unit": "m"} for name in [*names, "d"]},
        "laws": [
            {"says": "One more link is added. " * 30, "equation": f"{after} = {before} + d"}
            for before, after in pairwise(names)
        ],
        "ask": {names[-1]: {}},
    }
    (folder / "chains").mkdir()
    (folder / "chains" / "chain.yaml").write_text(json.dumps(problem))
    return ("--bank", folder / "chains")


def test_a_solution_too_long_for_canvas_keeps_its_last_steps_and_its_answer(export, tmp_path):
    made = export("canvas", "chain", flags=chain(tmp_path, 10))
    solution = groups(made)["1a"].findtext(".//itemfeedback[@ident='general_fb']//mattext")
    assert 4000 < len(solution) <= 5120
    assert solution.startswith("<p>The start of this solution is left out, for lack of room.</p>")
    assert "One more link" in solution.split("</p>")[1]
    assert re.search(r"Answer.*13", solution.split("</p>")[-2])
    assert "question 1a: Canvas saves 5 KB" in made.err


def test_a_question_too_long_for_canvas_is_reported_and_kept_whole(export, tmp_path):
    made = export("canvas", "chain", flags=chain(tmp_path, 1, "R&D. " * 1900))
    assert groups(made)["1a"].findtext(".//presentation//mattext").count("R&amp;D") == 1900
    assert "over 16 KB" in made.err and "5 KB" not in made.err
