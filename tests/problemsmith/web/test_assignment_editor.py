import pytest


def upload(course, text):
    return course.teacher.upload(
        f"{course.path}/new", "exam", text, "exam.yaml", **dict(course.SCHEDULE)
    )


def test_the_form_orders_the_problems_sets_their_marks_and_picks_others(course):
    extras = {"order:why-round": "1", "order:tank": "2", "marks:tank": "10", "pick:tanks": "1"}
    page = course.teacher.read(f"/teach/assignments/{course.set(['tank', 'why-round'], **extras)}")
    assert "Why tanks are round Filling a tank One of:" in page
    assert "A draining drum" in page


def test_an_exam_file_sets_the_title_the_rules_and_the_questions(course):
    text = "title: Mid-term\ndecimal: ','\nquestions: [{problem: tank, marks: 20}]"
    number = upload(course, text).location.rpartition("/")[2]
    page = course.student().read(f"/assignments/{number}")
    assert all(told in page for told in ("Mid-term", "decimal comma", "Total 0 of 20"))


@pytest.mark.parametrize(
    "line",
    [
        "bank: FOLDER\nquestions: [own]",
        "templates: FOLDER\nquestions: [tank]",
        "questions: [FOLDER/own.yaml]",
        "questions: FOLDER/own",
        "questions: [{problem: FOLDER/own.yaml}]",
        "questions: [{from: [tank, FOLDER/own.yaml]}]",
        "questions: [{<<: {problem: FOLDER/own.yaml}}]",
        "questions: [own]",
    ],
)
def test_an_uploaded_exam_cannot_name_a_path(course, write, tmp_path, monkeypatch, line):
    write("own.yaml", "title: Private\nask: {q: {prompt: Q, right: a, wrong: b, explanation: c}}")
    monkeypatch.chdir(tmp_path)
    reply = upload(course, f"title: T\n{line.replace('FOLDER', str(tmp_path))}")
    assert reply.status_code == 422
    assert "exam.yaml:2:" in reply.text
    assert "Private" not in reply.text


def test_the_form_cannot_name_a_path_either(course, write):
    path = write("own.yaml", "title: P\nask: {q: {prompt: Q, right: a, wrong: b, explanation: c}}")
    form = dict(course.SCHEDULE, title="T", problem=str(path))
    assert "has no problem" in course.teacher.send(f"{course.path}/new", **form).text


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"due": "2019-01-01T09:00"}, "due before it opens"),
        ({"due": "2031-03-30T01:30"}, "skip 01:30"),
        ({"due": "Friday"}, "not a date and time"),
        ({"timezone": "Europe/Londn"}, "Did you mean 'Europe/London'?"),
        ({"sat": "paper", "opens": ""}, "needs both times"),
        ({"attempts": "0"}, "from 1 to 20"),
        ({"problem": []}, "no questions"),
        ({"marks:tank": "lots"}, "cannot be 'lots'"),
    ],
)
def test_a_fault_in_the_form_is_told_and_what_was_typed_is_kept(world, course, change, told):
    form = dict(course.SCHEDULE, title="My own title", problem="tank") | change
    reply = course.teacher.send(f"{course.path}/new", **form)
    assert reply.status_code == 422
    assert told in world.words(reply.text)
    assert 'value="My own title"' in reply.text


def test_the_due_time_can_be_moved(world, course):
    number, student = course.set(), course.student()
    settings = f"/teach/assignments/{number}/settings"
    assert 'value="2031-03-10T17:00"' in course.teacher.get(settings).text
    course.teacher.send(settings, **dict(course.SCHEDULE, title="H", due="2031-03-10T08:00"))
    assert "closed" in student.send(f"/assignments/{number}/1/0", answer="1").text


def test_an_instructor_previews_a_problem_with_its_solution(course):
    assert "Filling a tank" in course.teacher.read("/teach/bank/")
    assert "The walls are upright" in course.teacher.read("/teach/bank/tank")
