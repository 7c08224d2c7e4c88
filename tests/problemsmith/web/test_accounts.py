import re

import pytest

PASSWORD = "correct horse battery"
NEW = {"name": "Joe", "login": "joe", "password": PASSWORD, "again": PASSWORD}


def sign_in(client, password=PASSWORD, login="ida", path="/sign-in"):
    return client.enter(path, login=login, password=password)


def test_a_new_site_has_no_account(world):
    assert "There is no account yet" in world.visitor().read("/sign-in")
    assert sign_in(world.visitor(), "admin", "admin").status_code == 422


@pytest.mark.both_databases
def test_an_invitation_works_once_survives_a_fault_and_expires(world):
    world.instructor()
    link, spare = world.invitation(), world.invitation()
    for fault in ({"login": "IDA"}, {"password": "short", "again": "short"}, {"again": "other"}):
        assert world.visitor().enter(link, **NEW | fault).status_code == 422
    assert world.visitor().enter(link, **NEW).status_code == 303
    assert [world.visitor().get(each).status_code for each in (link, spare)] == [404, 200]
    world.set_clock("2031-03-13 09:01")
    assert world.visitor().get(spare).status_code == 404


def test_links_printed_by_earlier_starts_die_with_the_first_account(world):
    earlier = world.invitation()
    world.instructor()
    assert world.visitor().get(earlier).status_code == 404


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/teach/bank/", "/teach/bank/"), ("//example.invalid", "/teach/"), ("/\\example", "/teach/")],
)
def test_signing_in_leads_only_to_our_own_pages(world, wanted, reached):
    world.instructor()
    assert sign_in(world.visitor(), path=f"/sign-in?next={wanted}").location == reached


def test_a_session_ends_on_signing_out_on_a_new_password_and_in_time(world):
    changer, other = world.instructor(), world.visitor()
    sign_in(other)
    changer.enter("/account", current=PASSWORD, password="a new password", again="a new password")
    assert [each.get("/teach/").status_code for each in (changer, other)] == [200, 303]
    sign_in(other, "a new password")
    other.enter("/sign-out")
    assert other.get("/teach/").status_code == 303
    world.set_clock("2031-03-10 21:01")
    assert changer.get("/teach/").status_code == 303


@pytest.mark.both_databases
def test_wrong_passwords_are_counted_across_workers_and_lock_out_only_the_guesser(make_world):
    workers = [make_world(), make_world()]
    workers[0].instructor()
    statuses = [sign_in(workers[n % 2].visitor(), "wrong").status_code for n in range(11)]
    assert statuses == [422] * 10 + [429]
    assert sign_in(workers[0].visitor()).status_code == 429
    owner = workers[0].visitor()
    owner.environ_base["REMOTE_ADDR"] = "127.0.0.2"
    assert sign_in(owner).status_code == 303
    workers[0].set_clock("2031-03-10 09:16")
    assert sign_in(workers[0].visitor()).status_code == 303


def test_opening_a_personal_link_signs_nobody_in_until_they_agree(world, course):
    visitor = world.visitor()
    assert "Continue as Asha Rao" in visitor.read(course.link("s1"))
    assert visitor.get("/assignments/").status_code == 403


def test_a_new_link_ends_the_old_one_and_removal_shuts_a_student_out(world, course):
    number, old, student = course.set(), course.link("s1"), course.student()
    own = re.search(r'action="([^"]+/students/\d+)"', course.teacher.get(course.path).text)[1]
    course.teacher.send(own, action="renew")
    assert (world.visitor().get(old).status_code, student.get("/assignments/").status_code) == (
        404,
        403,
    )
    student = course.student()
    for action, status in [("remove", 404), ("restore", 200)]:
        course.teacher.send(own, action=action)
        assert student.get(f"/assignments/{number}/1").status_code == status
