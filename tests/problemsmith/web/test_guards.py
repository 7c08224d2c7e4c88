import pytest
from flask import request

from problemsmith.web import guards, sessions
from problemsmith.web.rates import Rate, Rates
from problemsmith.web.site import db
from problemsmith.web.store import people


def test_every_form_needs_the_sessions_own_token(world, course):
    stranger = world.visitor()
    stranger.send("/sign-out")
    posts = [rule for rule in world.app.url_map.iter_rules() if "POST" in rule.methods]
    ours = [rule for rule in posts if not rule.rule.startswith("/lti")]  # a platform signs its own
    assert len(ours) > 20
    for rule in ours:
        path = rule.build(dict.fromkeys(rule.arguments, 1))[1]
        for form in ({}, {"csrf_token": stranger.token}):
            reply = course.teacher.post(path, data=form)
            assert (reply.status_code, "out of date" in reply.text) == (400, True), path


def test_pages_allow_only_our_own_scripts_and_no_framing_or_caching(world):
    for path in ("/", "/no-such-page"):
        headers = world.visitor().get(path).headers
        policy = dict(each.split(" ", 1) for each in headers["Content-Security-Policy"].split("; "))
        assert (policy["default-src"], policy["frame-ancestors"]) == ("'none'", "'none'")
        assert (policy["script-src"], policy["form-action"]) == ("'self'", "'self'")
        assert (headers["Cache-Control"], headers["Referrer-Policy"]) == ("no-store", "same-origin")


def test_behind_tls_the_cookie_is_secure_and_links_ignore_the_host_header(make_world, make_course):
    world = make_world(url="https://pumps.test")
    headers = world.visitor().get("/").headers
    assert headers["Set-Cookie"].startswith("__Host-problemsmith=")
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(headers["Set-Cookie"].split("; "))
    assert "max-age" in headers["Strict-Transport-Security"]
    course = make_course(world)
    assert ",https://pumps.test/enter/" in course.teacher.get(f"{course.path}/links.csv").text


def test_on_loopback_a_request_for_another_host_is_refused(world):
    assert world.visitor().get("/", headers={"Host": "rebound.test"}).status_code == 400


def test_a_framed_session_gets_a_partitioned_cookie_and_may_be_framed_by_that_site_alone(world):
    @world.app.post("/launch")
    @guards.csrf.exempt
    def launch():
        who = people.external_person(db(), "lms 7", "Asha")
        sessions.sign_in(who, framed_by="https://lms.test")
        guards.allow("form-action", request.form["back"])
        return "in"

    visitor = world.visitor()
    headers = visitor.post("/launch", data={"back": "https://lms.test:8443/a;b?c"}).headers
    assert {"Secure", "Partitioned", "SameSite=None"} <= set(headers["Set-Cookie"].split("; "))
    assert "form-action 'self' https://lms.test:8443;" in headers["Content-Security-Policy"]
    policy = visitor.get("/assignments/").headers["Content-Security-Policy"]
    assert policy.endswith("form-action 'self'; frame-ancestors https://lms.test")


def test_only_an_instructor_may_send_much_and_not_without_limit(course):
    assert course.student().send("/practice", topic="x" * 300_000).status_code == 413
    path, row = f"{course.path}/roster", "student,name\ns9,Dev\n"
    assert course.teacher.upload(path, "roster", row + "\n" * 300_000).status_code == 303
    assert course.teacher.upload(path, "roster", row + "\n" * 9_000_000).status_code == 413


def test_one_persons_flood_does_not_stop_classmates_at_the_same_address(make_world, make_course):
    world = make_world(rates=Rates(person=Rate(20), address=Rate(30)))
    course = make_course(world)
    first, second = course.student("s1"), course.student("s2")
    for flooder in (first, world.visitor()):
        last = [flooder.get("/progress") for _ in range(31)][-1]
        assert (last.status_code, last.headers["Retry-After"]) == (429, "60")
    assert [second.get(path).status_code for path in ("/assignments/", "/health")] == [200, 200]
    world.set_clock("2031-03-10 09:01")
    assert first.get("/progress").status_code == 200


@pytest.mark.parametrize(("proxies", "status"), [(0, 429), (1, 200)])
def test_a_forwarded_address_is_believed_only_behind_a_proxy(make_world, proxies, status):
    visitor = make_world(proxies=proxies, rates=Rates(address=Rate(1))).visitor()
    visitor.get("/", headers={"X-Forwarded-For": "127.0.0.2"})
    assert visitor.get("/", headers={"X-Forwarded-For": "127.0.0.3"}).status_code == status


def test_new_variants_are_limited_even_for_a_guest_who_drops_their_cookie(make_world):
    world = make_world(rates=Rates(draws=Rate(1), guest_draws=Rate(2)))
    visitor = world.visitor()
    statuses = [each.send("/practice", problem="tank").status_code for each in [visitor] * 3]
    assert statuses == [303, 303, 429]
    assert world.visitor().send("/practice", problem="tank").status_code == 429


@pytest.mark.both_databases
def test_odd_addresses_and_characters_are_refused_without_a_crash(course):
    number, student = course.set(), course.student()
    for path in ("9" * 30, f"{number}/0", f"{number}/2"):
        assert student.get(f"/assignments/{path}").status_code == 404
    assert student.send(f"/assignments/{number}/1/3", answer="1").status_code == 404
    assert student.get("/enter/a%00b").status_code == 400
    assert course.teacher.send("/teach/", title="a\0b", timezone="UTC").status_code == 400
