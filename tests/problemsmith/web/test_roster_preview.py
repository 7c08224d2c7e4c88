import re
from html import unescape

ROSTER = "7301,8801,Maria Lopez\n7302,8802,David Smith\n"


def resend(course, page, **form):
    hidden = re.findall(r'type="hidden" name="(file|content|shown)" value="([^"]*)"', page.text)
    kept = {name: unescape(value) for name, value in hidden}
    return course.teacher.send(f"{course.path}/roster/preview", **kept, **form)


def test_nobody_is_added_until_the_preview_is_confirmed(course):
    text = "UID,Name,Year\n7301,Maria Lopez,2\n" + "\n" * 450_000
    page = course.teacher.upload(f"{course.path}/roster/preview", "roster", text)
    assert "Id: 'UID'" in unescape(page.text)
    assert "Not used: 'Year'" in unescape(page.text)
    assert "Maria Lopez" not in course.teacher.read(course.path)
    assert resend(course, page, confirm="").status_code == 303
    assert "Maria Lopez 7301" in course.teacher.read(course.path)


def test_a_toss_up_is_settled_on_the_page_and_only_what_was_shown_is_added(course):
    asked = course.teacher.upload(f"{course.path}/roster/preview", "roster", ROSTER)
    assert (asked.status_code, "Add these students" in asked.text) == (422, False)
    assert "column 2 (8801)</option>" in asked.text
    shown = resend(course, asked, id="2", confirm="")
    assert "Maria Lopez" not in course.teacher.read(course.path)
    assert resend(course, shown, id="2", confirm="").status_code == 303
    assert "Maria Lopez 8801" in course.teacher.read(course.path)


def test_a_program_posts_a_roster_with_its_columns_and_gets_no_preview(course):
    reply = course.teacher.upload(f"{course.path}/roster", "roster", ROSTER, columns="id=1")
    assert reply.status_code == 303
    assert "Maria Lopez 7301" in course.teacher.read(course.path)


def upload(course, text, **form):
    course.teacher.upload(f"{course.path}/roster", "roster", text, **form)
    return course.teacher.read(course.path)


def test_a_class_stored_under_its_names_is_not_added_again_with_its_ids(course):
    text = "UID,Name\n7301,Maria Lopez\n7302,David Smith\n"
    upload(course, text, columns="id=none")
    page = upload(course, text)
    assert "0 new, and 2 already here" in page
    assert "The papers carry the ids in 'UID'" in page
    assert "1 new, and 2 already here" in upload(course, text + "7303,Maria Lopez\n")


def test_a_class_stored_under_its_addresses_is_not_added_again(course):
    text = "UID,Nimi,Email\n7301,Maria Lopez,m@example.edu\n7302,David Smith,d@example.edu\n"
    upload(course, text, columns="id=Email")
    assert "0 new, and 2 already here" in upload(course, text)


def test_two_students_who_could_be_one_stored_name_are_refused(course):
    upload(course, "name\nMaria Lopez\n")
    text = "UID,Name\n7301,Maria Lopez\n7302,Maria Lopez\n"
    reply = course.teacher.upload(f"{course.path}/roster", "roster", text)
    assert "2 students on this roster could be 'Maria Lopez'" in unescape(reply.text)
    assert "7301" not in course.teacher.read(course.path)
