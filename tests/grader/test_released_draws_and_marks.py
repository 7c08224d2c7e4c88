"""The rules on figures, counts and directions keep version 0.1's data and marks."""

import pytest
from msgspec.structs import replace

import problemsmith as ps
from generator.model.fields import NumberBox
from grader.context import Rules
from grader.marking import grade
from problemsmith.records.exam import Cover, Exam, Question, Record
from problemsmith.records.quiz import Item, Quiz

pytestmark = pytest.mark.filterwarnings("ignore:.*is outside its range")

PLAIN, WHOLE, ANGLE = 'unit: ""', 'unit: "", whole: yes', "unit: deg"


def template(kinds, given, first, second, ask, mistake):
    quantities = ", ".join(
        f"{name}: {{meaning: the {name}, {kind}}}"
        for name, kind in zip("abtSN", kinds, strict=True)
    )
    mistakes = (
        f", mistakes: [{{name: slip, feedback: No., equation: {mistake}}}]" if mistake else ""
    )
    return f"""
        title: Two steps
        statement: Take {{{{ a }}}}, {{{{ b }}}} and {{{{ t }}}}.
        quantities: {{{quantities}}}
        given: {{{given}}}
        laws:
          - {{says: First., equation: {first}{mistakes}}}
          - {{says: Second., equation: {second}}}
        ask: {{{ask}}}
    """


def tiles(mistake=None):
    given = "a: 10.5 to 40.5 step 1, b: 3 to 19 step 1, t: 0.25"
    return template([*[PLAIN] * 4, WHOLE], given, "S = a*b", "N = S/t", 'N: ""', mistake)


def bolts(mistake=None, ask='N: ""'):
    given = "a: 101 to 199 step 1, b: 3 to 30 step 1, t: 2 to 9 step 1"
    return template([WHOLE] * 5, given, "S = a*b", "N = S*t", ask, mistake)


def spares():
    kinds = [WHOLE, WHOLE, PLAIN, WHOLE, f"{PLAIN}, signed: yes"]
    given = "a: 101 to 199 step 1, b: 8 to 12 step 1, t: 900 to 1300 step 10"
    return template(kinds, given, "S = a*b", "N = S - t", 'N: ""', None)


def cart(marking, mistake=None):
    given = "a: 11 to 19 step 0.1, b: 3 to 9 step 1, t: 8"
    return template([PLAIN] * 5, given, "S = a/b", "N = S*t", f"N: {{{marking}}}", mistake)


def course(mistake=None):
    given = "a: 2 to 300 deg step 1, b: 1.1 to 9.9 deg step 0.1, t: 13.7 deg"
    kinds = [*[ANGLE] * 4, f"{ANGLE}, max: 360 deg"]
    return template(kinds, given, "S = a + b", "N = S + t", "N: deg", mistake)


# A name is also the id of its problem, which seeds the draws.
TEMPLATES = {
    "tiles0": tiles(),
    "bolts1": bolts("S = a*b + 20"),
    "viacount0": spares(),
    "sf20": cart("tolerance: 2 sf"),
    "sf21": cart("tolerance: 2 sf", "S = 1.04*a/b"),
    "sig1": cart("sigfigs: 2", "S = 1.04*a/b"),
    "dir1": course("S = a - b"),
}
# What version 0.1 drew for a and b, from seed 0 on.
# fmt: off
RELEASED_DATA = {
    "tiles0": [
        (25.5, 12), (26.5, 5), (13.5, 6), (12.5, 9), (26.5, 15), (27.5, 8),
        (33.5, 5), (13.5, 5), (25.5, 12), (28.5, 6), (36.5, 14), (25.5, 11),
    ],
    "bolts1": [
        (117, 7), (120, 9), (140, 13), (146, 5), (136, 6), (192, 3),
        (179, 7), (119, 4), (180, 9), (138, 9), (135, 7), (186, 10),
    ],
    "viacount0": [
        (160, 11), (179, 12), (153, 11), (191, 8), (123, 9), (126, 8),
        (116, 10), (177, 12), (129, 11), (117, 12), (109, 9), (194, 10),
    ],
    "sf20": [
        (18, 7), (15.7, 7), (11.7, 6), (18.3, 5), (15.9, 8), (13.8, 8),
        (17.6, 8), (14.8, 3), (15.7, 5), (17.5, 7), (17.6, 4), (13.3, 4),
    ],
    "sf21": [
        (19, 3), (16.4, 6), (17.7, 6), (12.8, 4), (17.6, 6), (13.8, 5),
        (18.8, 4), (18.2, 8), (11.3, 3), (19, 6), (19, 8), (16.4, 5),
    ],
    "sig1": [
        (17.5, 8), (16.9, 5), (14.7, 4), (12, 6), (14.2, 3), (18.6, 6),
        (17, 9), (17.8, 4), (12.7, 7), (14.2, 3), (15.8, 9), (12, 9),
    ],
    "dir1": [
        (190, 5.2), (63, 3), (129, 6.3), (166, 2.6), (197, 8.1), (82, 4.5),
        (179, 2.6), (157, 7.8), (258, 6.1), (168, 7.7), (280, 6.5), (6, 7.2),
    ],
}
# fmt: on
RELEASED_OPTIONS = {
    "sf20": [[11.4, 13.6, 20.6, 27.9], [8.28, 11.8, 17.9, 23.1], [5.97, 8.42, 13.1, 15.6]],
    "dir1": [
        [152.0, 209.0, 227.0, 244.0],
        [79.7, 87.5, 112.0, 172.0],
        [136.0, 149.0, 231.0, 359.0],
    ],
}


@pytest.mark.parametrize("name", RELEASED_DATA)
def test_a_seed_gives_the_data_that_the_release_drew(write, name):
    loaded = ps.load(write(f"{name}.yaml", TEMPLATES[name]))
    drawn = [loaded.variant(seed).given for seed in range(12)]
    assert [(each["a"], each["b"]) for each in drawn] == RELEASED_DATA[name]


@pytest.mark.parametrize("name", RELEASED_OPTIONS)
def test_a_seed_gives_the_options_that_the_release_drew(write, name):
    loaded = ps.load(write(f"{name}.yaml", TEMPLATES[name]))
    menus = [loaded.variant(seed, choices=4)._variant.parts[0].field for seed in range(3)]
    assert [list(map(float, menu.amounts)) for menu in menus] == RELEASED_OPTIONS[name]


def test_honest_working_passes_where_it_rounds_to_other_figures(problem):
    # The key is 12.44. The speed is written as 1.56, which gives 12.48, or 12.5, and so 13.
    variant = problem(cart("tolerance: 2 sf")).variant(given={"a": 14, "b": 9})
    earned = {typed: variant.grade({"N": typed}).marks for typed in ("11", "12", "13", "13.2")}
    assert earned == {"11": 0, "12": 1, "13": 1, "13.2": 0}


@pytest.mark.parametrize(("typed", "is_noted"), [("800", True), ("802", False)])
def test_a_count_missed_by_honest_rounding_gets_a_review_note(problem, typed, is_noted):
    variant = problem(tiles()).variant(given={"a": 10.5, "b": 19})  # 199.5 is written as 200.
    result = variant.grade({"N": typed}).parts["N"]
    assert result.marks == 0
    assert ("three-figure working" in result.review) == is_noted


@pytest.mark.parametrize(
    ("text", "warns"), [(tiles(), True), (bolts(), False)], ids=["tiles", "bolts"]
)
def test_check_warns_of_a_count_that_honest_working_can_miss(write, cli, text, warns):
    done = cli("check", write("own.yaml", text))
    assert ("N is marked exactly" in done.out + done.err) == warns


def as_released(variant):
    """Its question as version 0.1 stored it, with nothing but a margin for each key."""

    def plain(box):
        margin = box.margin if box.marking.tolerance else box.value / 100
        return NumberBox(box.quantity, box.unit, box.value, margin, box.marking)

    parts = tuple(replace(part, field=part.field.with_numbers(plain)) for part in variant.parts)
    return Question(0, replace(variant.drawn, parts=parts))


def marked(variant, question, typed, direct_only=True):
    exam = Exam(Cover("Exam"), "1", Rules(direct_only=direct_only), (), (variant.planned,))
    on_paper = grade(Record(exam, ()).variant(question), typed, exam.rules)
    assert grade(Quiz(exam, ()).variant(Item("code", question)), typed, exam.rules) == on_paper
    return list(on_paper.parts.values())[-1]


BOLTS = bolts(), {"a": 147, "b": 13, "t": 1}
BOTH_BOLTS = bolts(ask='S: "", N: ""'), BOLTS[1]
TABLE = bolts(ask="N: {of: N, over: {t: 1 to 2 step 1}}"), {"a": 147, "b": 13}
COURSE = course(), {"a": "335 deg", "b": "5 deg"}
CART = cart("tolerance: 2 sf"), {"a": 13.8, "b": 9}


@pytest.mark.parametrize(
    ("case", "typed", "marks", "is_noted"),
    [
        (BOLTS, {"N": "1911"}, 1, False),
        (BOLTS, {"N": "1910"}, 1, True),
        (BOLTS, {"N": "1880"}, 0, False),
        (BOTH_BOLTS, {"S": "1764", "N": "1760"}, 1, True),
        (TABLE, {"N": "1910; 3822"}, 1, True),
        (COURSE, {"N": "350.5"}, 1, True),
        (COURSE, {"N": "-6.3"}, 1, False),
        (CART, {"N": "12.7"}, 1, True),  # The key is 12.27.
        (CART, {"N": "11.6"}, 1, False),
        (CART, {"N": "13"}, 0, False),
    ],
)
def test_a_released_exam_accepts_what_either_rule_does(problem, case, typed, marks, is_noted):
    variant = problem(case[0]).variant(1, given=case[1])._variant
    result = marked(variant, as_released(variant), typed)
    assert (result.marks, "version 0.1" in result.review) == (marks, is_noted)


@pytest.mark.parametrize(("direct_only", "marks"), [(True, 1), (False, 0)])
def test_a_paper_drawn_today_has_the_old_margin_only_in_a_released_exam(
    problem, direct_only, marks
):
    variant = problem(BOLTS[0]).variant(given=BOLTS[1])._variant
    assert marked(variant, Question(0, variant.drawn), {"N": "1910"}, direct_only).marks == marks
