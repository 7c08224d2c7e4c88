import pytest

from generator.errors import InputError
from problemsmith.classfiles.choices import UnclearColumnsError
from problemsmith.classfiles.responses import examine_responses
from problemsmith.classfiles.roster import examine_roster
from problemsmith.records.student import Student

NAMES = ("Maria Lopez", "David Smith", "Laura Brown")
NUMBERED = list(zip(("7301", "7305", "7302"), NAMES, strict=True))
ADDRESSES = ("m@example.edu", "d@example.edu", "l@example.edu")


def read(text, chosen=""):
    return examine_roster(text.encode(), "r.csv", chosen)


def pairs(text, chosen=""):
    return [(each.id, each.name) for each in read(text, chosen).students]


def table(top, row):
    """`row` is a pattern, filled in for each of three students."""
    lines = [
        row.format(
            n=n, id=number, name=name, first=name.split()[0], last=name.split()[1], mail=mail
        )
        for n, ((number, name), mail) in enumerate(zip(NUMBERED, ADDRESSES, strict=True), 1)
    ]
    return "\n".join([top, *lines] if top else lines)


@pytest.mark.parametrize(
    ("top", "row"),
    [
        ("", "{id},{name}"),
        ("", "{name};{id}"),
        ("", "{n},{id},{name},Civil"),
        ("", "{id}\t{last}\t{first}\t{mail}"),
        ("", "{id},{name},555010{n}234"),
        ("", "{id} {name}"),
        ("", "{name} ({id})"),
        ("Pumps in the spring term", "{id},{name}"),
        ("Teacher:,Dr Who", "{id},{name}"),
        ("Campus ID,Name,Surname", "{id},{first},{last}"),
        ("Sl. No,PRN,Name of the Candidate,Father's Name", "{n},{id},{name},John {last}"),
        ("Course ID,Course Name,Learner Code,Learner Name", "5501,Pumps,{id},{name}"),
        ("Student ID,Preferred First Name,Last Name", "{id},{first},{last}"),
        ("Student ID,Name,First Name", "{id},{name},{first}"),
        ("Student ID,Nickname,Legal First Name,Legal Last Name", "{id},Al,{first},{last}"),
        ("Lp.;Nazwisko;Imię;Nr albumu;E-mail", "{n};{last};{first};{id};{mail}"),
        ("№;ФИО;Номер зачетки;Телефон", "{n};{name};{id};8900555010{n}"),
        ("Nom et prénom;N° étudiant", "{name};{id}"),
        ("ID,In,Out,Name", "{id},9:00,9:30,{name}"),
        ("ID,Name,Quiz\n,,2026-03-04", "{id},{name},1{n}"),
        ("Student Name,Student State ID", "{name},{id}"),
        ("Rhif,Enw", "{id},{name}"),
        ("Rhif,Cyfenw,Enw cyntaf,Oed", "{id},{last},{first},2{n}"),
        ("Roll,Name,Quiz\nMax,,20", "{id},{name},1{n}"),
        ("ID,Name,Quiz\n,,2026-03-04\nPoints Possible,,20", "{id},{name},1{n}"),
        ("ID,Hora de inicio,Hora final,Correo,Nombre,DNI", "{n},9:00,9:30,anónimo,{name},{id}"),
    ],
)
def test_ids_and_names_are_found_by_heading_or_by_content(top, row):
    assert pairs(table(top, row)) == NUMBERED


@pytest.mark.parametrize(
    ("top", "row"),
    [
        ("", "{name},{mail}"),
        ("", "{name} <{mail}>"),
        ("Last Name,First Name,Email,Quiz\nDate,,,3-Mar-26\nPoints,,,9", "{last},{first},{mail},5"),
        ("Cyfenw,Enw,Cyfeiriad,Cwis\nPwyntiau,,,9", "{last},{first},{mail},5"),
        ("Name,Parent email,School email", "{name},p{mail},{mail}"),
    ],
)
def test_addresses_serve_as_ids(top, row):
    assert pairs(table(top, row)) == list(zip(ADDRESSES, NAMES, strict=True))


@pytest.mark.parametrize(
    ("top", "row"),
    [
        ("", "{name}"),
        ("", "{first},{last}"),
        ("", "{n}. {name}"),
        ("Students", "{name}"),
        ("Name,Table No,Dorm", "{name},{n},B10{n}"),
        ("No.,Name,Phone,Year", "{n},{name},555010{n}234,200{n}"),
        ("Name,Quiz 1,Lab", "{name},8{n},{n}9"),
    ],
)
def test_names_serve_as_ids_and_no_counter_phone_or_mark_does(top, row):
    assert pairs(table(top, row)) == list(zip(NAMES, NAMES, strict=True))


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("student1,Ann Lee\nstudent2,Bo Chen", ("student1", "Ann Lee")),
        ("7301,Ann,Last\n7302,Bo,Chen\n7303,Mia,Holt", ("7301", "Ann Last")),
        ("Nam Ho,n@example.edu\nAnn Lee,a@example.edu", ("n@example.edu", "Nam Ho")),
        ("Ann Last\nBo Chen\nMia Holt", ("Ann Last", "Ann Last")),
        ("Name,Quiz\nMax,7\nAnn,8", ("Max", "Max")),
        ("Lee, Ann\nChen, Bo", ("Lee, Ann", "Lee, Ann")),
        ("a@example.edu\nb@example.edu", ("a@example.edu", "")),
        ("7301\n7302", ("7301", "")),
        ("7301,Ann Lee", ("7301", "Ann Lee")),
        ("学号,姓,名\n7301,王,芳\n7302,李,强", ("7301", "王芳")),
        (
            "RUT,Apellido materno,Apellido paterno,Nombres\n7301,Gil,Paz,Eva",
            ("7301", "Eva Paz Gil"),
        ),
    ],
)
def test_the_first_student_is_neither_lost_nor_taken_for_the_headings(text, first):
    assert pairs(text)[0] == first


def test_a_class_under_standard_headings_keeps_its_ids_and_is_told_of_a_better_column():
    roster = read(table("UID,Name,Email", "{id},{name},{mail}"))
    assert roster.students[0] == Student(ADDRESSES[0], NAMES[0], ADDRESSES[0], aliases=("7301",))
    assert roster.reading.warnings == ("'UID' may hold the ids that the papers should carry.",)


@pytest.mark.parametrize(
    ("top", "row", "chosen"),
    [
        ("", "9{id},{id},{name}", "id=2"),
        ("", "{id},John Taylor-{last},{name}", "name=3"),
        ("ID,Name", "{name},{id}", "id=Name,name=ID"),
    ],
)
def test_a_toss_up_is_asked_about_and_a_choice_settles_it(top, row, chosen):
    with pytest.raises(UnclearColumnsError, match="--columns"):
        read(table(top, row))
    assert pairs(table(top, row), chosen) == NUMBERED


def test_a_first_line_that_could_be_headings_or_a_student_is_asked_about():
    text = table("Myfyrwyr", "{name}")
    with pytest.raises(UnclearColumnsError, match="could be the headings or a student"):
        read(text)
    assert (len(pairs(text, "headings=1")), len(pairs(text, "headings=none"))) == (3, 4)


def test_a_chosen_id_is_never_replaced_by_another():
    with pytest.raises(InputError, match="no student id"):
        read(table("Name,UID", "{name},"), "id=UID")


def test_columns_are_chosen_by_heading_or_number():
    text = table("Student ID,X,Y,Z,W", "{n},{id},{last},{first},B{n}")
    assert read(text, "id=x, name=Z+3, seat=W").students[0] == Student("7301", NAMES[0], seat="B1")
    assert pairs(text, "id=none,name=Z+Y")[0] == (NAMES[0], NAMES[0])


@pytest.mark.parametrize(
    ("chosen", "cause"),
    [
        ("id=Nmae", "Did you mean 'Name'"),
        ("id=9", "no column '9'"),
        ("age=1", "not a kind of column"),
        ("Name", "does not say"),
        ("id=1+2", "several columns"),
        ("id=1,id=2", "given once"),
        ("headings=99", "too far down"),
        ("id=" + "x" * 1000, "1,000 characters"),
    ],
)
def test_a_choice_that_cannot_be_followed_is_refused(chosen, cause):
    with pytest.raises(InputError, match=cause):
        read(table("ID,Name", "{id},{name}"), chosen)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table("", "{id},{name}") + "\nPrinted by the registry,", "looks like a note"),
        (table("Name", "{name}") + "\nSection B\nAnn Lee", "looks like a note"),
        (table("Class List", "{name}"), "the headings or a student"),
        (table(",Ann Lee", "{id},{name}"), "no student id"),
        (table("Last name,First name,ID,Quiz\nLee,,,5", "{last},{first},{id},5"), "no student id"),
        (", ".join(ADDRESSES), "several addresses"),
    ],
)
def test_a_note_is_not_taken_for_a_student_nor_a_student_for_a_note(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_the_reading_says_what_was_used_and_what_was_left():
    text = table("Class list\nUID,First name,Last name,Quiz\nPoints,,,9", "{id},{first},{last},5")
    assert list(read(text).reading.lines()) == [
        "Id: 'UID'",
        "Name: 'First name' and 'Last name'",
        "Not used: 'Quiz'",
        "Line 1 ('Class list') is left out, since it is taken for a title.",
        "The headings are on line 2.",
        "Line 3 ('Points') is left out, since it is not a student.",
    ]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Zoë Müller\nJosé Peña", "cp1252"),
        ("Zoë Müller\nJosé Peña", "mac-roman"),
        ("Paweł Wiśniewski\nJiří Dvořák", "cp1250"),
        ("Gülşen Aydın\nOğuz Kılıç", "cp1254"),
        ("Ольга Смирнова\nИван Петров", "cp1251"),
        ("王建国\n李小明", "gb18030"),
        ("山田太郎\n鈴木一郎", "cp932"),
    ],
)
def test_a_code_page_is_detected_and_said_to_be_a_guess_unless_it_is_given(text, encoding):
    data = f"name\n{text}".encode(encoding)
    guessed, given = examine_roster(data, "f"), examine_roster(data, "f", encoding=encoding)
    assert [each.name for each in guessed.students] == text.split("\n")
    assert f"a guess, {encoding}" in guessed.reading.warnings[0]
    assert (given.students, given.reading.warnings) == (guessed.students, ())


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        ("name\nZoë Müller\n".encode() + "José".encode("cp1252"), "", "f:3: the file mixes"),
        (b"name\nJos\xe9", "utf-8", "f:2: the file's encoding is not utf-8"),
        (b"name\nAnn", "base64", "no encoding"),
    ],
)
def test_a_mixed_or_wrong_encoding_is_refused(data, encoding, cause):
    with pytest.raises(InputError, match=cause):
        examine_roster(data, "f", encoding=encoding)


def test_the_signs_of_units_do_not_make_an_answer_sheet_polish():
    data = "student,1a,1b\nS1,2 m³/s,5 °C".encode("cp1252")
    [row] = examine_responses(data, "f", ["1a", "1b"]).rows
    assert row.answers == {"1a": "2 m³/s", "1b": "5 °C"}


FORM = "ID,Aloitus,Lopetus,Osoite,Nimi,{},1a\n1,9:00,9:30,,,2,5\n2,9:01,9:31,,,1,6"


def test_a_forms_row_counter_is_not_an_id_in_any_language():
    rows = examine_responses(FORM.format("Opiskelijanumero").encode(), "f", ["1a"]).rows
    assert [(row.person.ids, row.answers["1a"]) for row in rows] == [(("2",), "5"), (("1",), "6")]


def test_an_answer_sheet_that_does_not_show_its_ids_is_asked_about():
    data = FORM.format("Kuka").encode()
    with pytest.raises(UnclearColumnsError, match="whose answers"):
        examine_responses(data, "f", ["1a"])
    assert [row.student for row in examine_responses(data, "f", ["1a"], "id=Kuka").rows] == [
        "2",
        "1",
    ]
