import pytest

from generator.errors import InputError
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.roster import examine_roster

NUMBERED = "Ben Cole,24002\nCy Diaz,24003\nDee Evans,24004"
ADDRESSED = "Ben Cole,b@example.edu\nCy Diaz,c@example.edu\nDee Evans,d@example.edu"
HALVED = "Ben,Cole\nCy,Diaz\nDee,Evans"


def read(text, chosen=""):
    return examine_roster(text.encode(), "r.csv", chosen)


def ids(text, chosen=""):
    return [each.id for each in read(text, chosen).students]


@pytest.mark.parametrize(
    ("top", "rest"),
    [
        ("Asha Rao,", NUMBERED),
        ("Xolani Qwabe", NUMBERED),
        ("Ann Major", NUMBERED),
        ("Asha Rao", ADDRESSED),
        ("Sukarno", HALVED),
        ("Pumps 101\nAsha Rao,", NUMBERED),
    ],
)
def test_a_lone_name_above_the_names_is_asked_about(top, rest):
    with pytest.raises(UnclearColumnsError, match="could be a title or a student"):
        read(f"{top}\n{rest}")


def test_the_instructor_says_whether_a_lone_name_is_a_title():
    assert ids(f"Sukarno\n{HALVED}", "headings=none")[:2] == ["Sukarno", "Ben Cole"]
    assert ids(f"Fluid Mechanics\n{NUMBERED}", "headings=1") == ["24002", "24003", "24004"]
    with pytest.raises(InputError, match="csv:2: this row has no student id"):
        read(f"Pumps 101\nAsha Rao,\n{NUMBERED}", "headings=1")


def test_every_title_is_listed():
    assert read(f"Pumps 101\n\nClass list\n{NUMBERED}").reading.notes[:2] == (
        "Line 1 ('Pumps 101') is left out, since it is taken for a title.",
        "Line 3 ('Class list') is left out, since it is taken for a title.",
    )


ROWS = "Ben,Cole,12345,b@example.edu,4\nCy,Diaz,12346,c@example.edu,3"


@pytest.mark.parametrize("top", ["first name,last name,id,email,score\n", ""])
def test_a_student_with_one_name_and_no_id_is_refused(top):
    with pytest.raises(InputError, match=r"no student id|or a student"):
        read(f"{top}Sukarno,,,,5\n{ROWS}")


def test_a_student_with_one_name_is_kept_where_names_are_the_ids():
    text = "first name,last name,seat,score\nSukarno,,,5\nBen,Cole,A1,4\nCy,Diaz,A2,3"
    assert ids(text) == ["Sukarno", "Ben Cole", "Cy Diaz"]


@pytest.mark.parametrize(("label", "count"), [("Pwyntiau", 1), ("Points", 0)])
def test_only_a_known_label_is_left_out_without_a_warning(label, count):
    warnings = read(f"Enw,Cyfenw,Rhif,Cyfeiriad,Cwis\n{label},,,,5\n{ROWS}").reading.warnings
    assert len([each for each in warnings if f"Line 2 ('{label}')" in each]) == count


@pytest.mark.parametrize("column", ["UID", "Roll", "Rhif"])
def test_ids_that_replace_the_names_are_warned_of_with_the_way_back(column):
    text = f"name,{column}\n{NUMBERED}"
    assert ids(text)[0] == "24002"
    assert f"ids in '{column}'" in read(text).reading.warnings[-1]
    assert '"id=none"' in read(text).reading.warnings[-1]
    assert ids(text, "id=none")[0] == "Ben Cole"
    assert not read(text, f"id={column}").reading.warnings


DATED = "Asha Rao,20010304\nBen Cole,20020506\nCy Diaz,19991112"


@pytest.mark.parametrize("top", ["name,born\n", "name,Ganed\n", "name,Entry no\n", ""])
def test_dates_are_not_taken_for_ids_by_their_content(top):
    assert ids(top + DATED) == ["Asha Rao", "Ben Cole", "Cy Diaz"]


@pytest.mark.parametrize(("top", "chosen"), [("name,id\n", ""), ("name,UID\n", ""), ("", "id=2")])
def test_ids_that_look_like_dates_are_taken_on_a_heading_or_a_choice(top, chosen):
    assert ids(top + DATED, chosen)[0] == "20010304"
