"""Who may see what."""

import re

import pytest
from itsdangerous import base64_decode
from sqlalchemy import select

from problemsmith.web.store import assignments, markbook
from problemsmith.web.store.tables import Assignment, Member

SCRIPTED = {"X-Fragment": "1"}


def stored(world, number):
    with world.db() as db:
        assignment = db.get(Assignment, number)
        return assignments.exam_of(db, assignment), list(markbook.started(db, assignment).values())


def test_no_key_seed_or_solution_of_an_open_assignment_reaches_the_browser(world, course):
    number, student = course.set("single-acting-flow-power"), course.student()
    here = f"/assignments/{number}/1"
    replies = [student.get(here), student.get("/assignments/"), student.send(f"{here}/solution")]
    for path in ("0", "1", "0/reading", "0/hint"):
        replies += [student.send(f"{here}/{path}", each, answer="1e9") for each in (SCRIPTED, {})]
    replies.append(student.get(here))
    exam, [submission] = stored(world, number)
    variant = submission.variant(1)
    sent = " ".join(reply.text + str(reply.headers) for reply in replies)
    sent += base64_decode(student.get_cookie("problemsmith").value.split(".")[0]).decode("latin-1")
    assert "Not correct" in sent
    assert exam.seed not in sent
    assert not any(law.says[:25] in sent for law in variant.template.laws)
    numbers = {float(n) for n in re.findall(r"(?<![\w.-])\d+\.\d\d+(?![\w.-])", sent)} - {9.81}
    numbers -= {float(datum.value) for datum in variant.drawn.given.values()}
    assert not [n for part in variant.parts for n in numbers if part.low <= n <= part.high]


def test_the_seed_in_an_exam_file_is_replaced_by_a_secret(world, course):
    text = "title: T\nseed: 2026\nquestions: [tank]"
    course.teacher.upload(f"{course.path}/new", "exam", text, **dict(course.SCHEDULE))
    assert re.fullmatch("[0-9a-f]{32}", stored(world, 1)[0].seed)


def test_practice_takes_no_seed_and_no_data(world):
    visitor, form = world.visitor(), {"problem": "tank", "seed": "7", "b": "5 m"}
    pages = {visitor.read(visitor.send("/practice?seed=7", **form).location) for _ in range(6)}
    assert len(pages) > 1


@pytest.mark.both_databases
@pytest.mark.parametrize("find", [None, "z"])
def test_practice_refuses_a_draw_that_happens_on_an_assignments_data(
    world, course, monkeypatch, find
):
    question = f"{{problem: tank, find: {find}}}" if find else "tank"
    text = f"title: T\nquestions: [{question}]"
    course.teacher.upload(f"{course.path}/new", "exam", text, **dict(course.SCHEDULE))
    course.student().read("/assignments/1")
    values = stored(world, 1)[1][0].variant(1).drawn.values
    data = {name: f"{values[name]:.2g}" for name in ("b", "w", "z", "q")}
    twin = world.site.problem_index.problem("tank").variant("another seed", data)
    monkeypatch.setattr(world.site.problem_index, "fresh", lambda _: twin)
    assert world.visitor().send("/practice", problem="tank").status_code == 409
    world.set_clock("2031-03-10 17:01")
    assert world.visitor().send("/practice", problem="tank").status_code == 303


def test_a_question_whose_key_never_varies_leaves_practice_while_it_is_set(world, course):
    visitor = world.visitor()
    begun = visitor.send("/practice", problem="why-round").location
    course.set(["why-round", "tank"], opens="2031-03-10T10:00")
    assert visitor.get(begun).status_code == 200
    world.set_clock("2031-03-10 10:00")
    assert visitor.send(f"{begun}/solution").status_code == 409
    assert visitor.send("/practice", problem="why-round").status_code == 409
    assert visitor.send("/practice", problem="tank").status_code == 303
    course.set("tank", reserved="on")
    assert visitor.send("/practice", problem="tank").status_code == 409


def test_a_student_sees_only_their_own_work(world, course, make_course):
    number, first, second = course.set(), course.student("s1"), course.student("s2")
    first.send(f"/assignments/{number}/1/0", answer="123456")
    assert "123456" in first.get(f"/assignments/{number}/1").text
    assert "123456" not in second.get(f"/assignments/{number}/1").text
    assert second.get(first.send("/practice", problem="tank").location).status_code == 404
    stranger = make_course(world, "eve").student("s1")
    for client, status in [(stranger, 404), (world.visitor(), 403)]:
        assert client.get(f"/assignments/{number}").status_code == status
        assert client.send(f"/assignments/{number}/1/0", answer="1").status_code == status


def test_every_instructors_route_is_shut_to_students_visitors_and_other_instructors(
    world, course, make_course
):
    number, other = course.set(), make_course(world, "eve")
    with world.db() as db:
        member = db.scalars(select(Member).filter_by(course_id=1, student="s1")).one()
    values = {"course_id": 1, "assignment_id": number, "member_id": member.id, "name": "marks.csv"}
    rules = [rule for rule in world.app.url_map.iter_rules() if rule.rule.startswith("/teach")]
    assert len(rules) > 15
    student, visitor = course.student(), world.visitor()
    for rule in rules:
        path = rule.build({name: values[name] for name in rule.arguments})[1]
        clients = [(student, 403), (visitor, 303)]
        clients += [(other.teacher, 404)] * bool({"course_id", "assignment_id"} & rule.arguments)
        for client, status in clients:
            reply = client.send(path) if "POST" in rule.methods else client.get(path)
            assert reply.status_code == status, path
            assert status != 303 or reply.location.startswith("/sign-in")
    theirs = f"/teach/assignments/{other.set()}/students/{member.id}"
    assert other.teacher.get(theirs).status_code == 404
    assert other.teacher.send(f"{other.path}/students/{member.id}").status_code == 404


def test_a_colleague_sees_a_course_once_added_to_it(world, course):
    colleague = world.instructor("joe")
    assert colleague.get(course.path).status_code == 404
    course.teacher.send(f"{course.path}/instructors", login="Joe")
    assert "Asha Rao" in colleague.read(course.path)


def test_names_titles_and_answers_stay_text(course):
    hostile = "<script>x</script>"
    course.teacher.upload(
        f"{course.path}/roster", "roster", f"student,name\ns1,{hostile}\ns2,=1+1\n"
    )
    number, student = course.set(title=hostile), course.student()
    base = f"/teach/assignments/{number}"
    pages = [student.send(f"/assignments/{number}/1/0", answer=f'">{hostile}').text]
    pages += [course.teacher.get(path).text for path in (course.path, base, f"{base}/report")]
    assert all("&lt;script&gt;" in page and hostile not in page for page in pages)
    links = course.teacher.get(f"{course.path}/links.csv")
    assert "s2,'=1+1," in links.text
    assert "<" not in course.teacher.get(f"{base}/files/marks.csv").headers["Content-Disposition"]
