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
