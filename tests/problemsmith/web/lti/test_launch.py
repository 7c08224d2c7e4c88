import time
from concurrent.futures import ThreadPoolExecutor

import jwt
import pytest
from sqlalchemy import func, select

from problemsmith.web.lti import logins
from problemsmith.web.lti.tables import Login
from problemsmith.web.store.tables import Person

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"


def count(world, table):
    with world.db() as db:
        return db.scalar(select(func.count()).select_from(table))


@pytest.mark.both_databases
def test_a_deep_link_leads_a_student_to_the_paper_and_an_instructor_to_the_results(school):
    teacher, number = school.set()
    address, reply = school.picked(teacher, number)
    assert address == f"{school.lms.url}/picked"
    assert (reply[f"{LINKING}data"], reply[f"{CLAIM}deployment_id"]) == ("opaque", "d1")
    [item] = reply[f"{LINKING}content_items"]
    assert (item["title"], item["lineItem"]) == ("Tanks", {"scoreMaximum": 5})
    student = school.enter("asha", assignment=item["custom"]["assignment"])
    assert "A tank has a floor" in student.read(student.reply.location)
    teacher = school.enter("ida", "Instructor", assignment=number)
    assert "Asha" in teacher.read(teacher.reply.location)


def test_a_student_keeps_their_own_work_and_sees_nobody_elses(school):
    _, number = school.set()
    school.answer(school.enter("asha", assignment=number), number, 0)
    ben = school.enter("ben", assignment=number)
    assert "1 of 5" in school.enter("asha", assignment=number).read("/assignments/")
    assert "1 of 5" not in ben.read("/assignments/")
    for path in (f"/teach/assignments/{number}", f"/lti/assignments/{number}"):
        assert ben.get(path).status_code == 403


@pytest.mark.both_databases
def test_of_several_copies_of_one_launch_only_one_is_taken(world, school):
    _, number = school.set()
    first = world.visitor()
    form = school.form(first, school.lms.message("asha", assignment=number))
    cookie = first.get_cookie(f"lti-{form['state']}")

    def replay(_):
        client = world.visitor()
        client.set_cookie(cookie.key, cookie.value)
        return client.post("/lti/launch", data=form).status_code

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(replay, range(4))) == [303, 403, 403, 403]
    assert "has been used" in first.post("/lti/launch", data=form).text


def test_an_old_token_is_refused_under_a_new_login(world, school):
    client = world.visitor()
    old = school.form(client, school.lms.message("ida", "Instructor"))
    assert client.post("/lti/launch", data=old).status_code == 303
    reply = client.post("/lti/launch", data=old | {"state": school.begin(client)["state"]})
    assert "made for another login" in reply.text


def test_a_launch_works_only_in_the_browser_that_began_it(world, school):
    form = school.form(world.visitor(), school.lms.message("ida", "Instructor"))
    other = world.visitor()
    other.set_cookie(f"lti-{form['state']}", form["state"])
    assert other.post("/lti/launch", data=form).status_code == 403


def test_a_login_expires_and_is_swept_away(world, school):
    client = world.visitor()
    form = school.form(client, school.lms.message("ida", "Instructor"))
    school.wait(601)
    assert "too old" in client.post("/lti/launch", data=form).text
    school.begin(client)
    with world.db() as db:
        logins.sweep(db, world.site.clock())
    assert count(world, Login) == 1


def test_a_message_that_is_not_in_order_signs_nobody_in(world, school):
    good = school.lms.message("ida", "Instructor")
    faults = [
        {"iss": "https://other.example"},
        {"aud": "client-2"},
        {"aud": []},
        {"azp": "client-2"},
        {"exp": int(time.time()) - 5},
        {"sub": "a\0b"},
        {f"{CLAIM}deployment_id": "d2"},
        {f"{CLAIM}version": "1.1"},
        {f"{CLAIM}context": None},
        {f"{CLAIM}resource_link": None},
        {f"{CLAIM}message_type": "DataPrivacyLaunchRequest"},
        {f"{CLAIM}roles": [f"{ROLES}institution/person#Instructor", f"{ROLES}system/person#User"]},
        {f"{CLAIM}roles": [f"{ROLES}membership#Mentor"]},
    ]
    for claims in [good | fault for fault in faults] + [
        {k: good[k] for k in good.keys() - {"exp"}}
    ]:
        assert school.launch(claims).reply.status_code == 403, claims
    forgeries = [
        lambda claims: school.lms.signed(claims, key="another"),
        lambda claims: jwt.encode(claims, None, "none", {"kid": "first"}),
        lambda claims: jwt.encode(claims, "s" * 32, "HS256", {"kid": "first"}),
        lambda _: "",
        lambda _: "a.b.c",
    ]
    for forge in forgeries:
        asked = school.begin(client := world.visitor())
        form = {"state": asked["state"], "id_token": forge(good | {"nonce": asked["nonce"]})}
        assert client.post("/lti/launch", data=form).status_code == 403
    assert count(world, Person) == 0
    assert school.launch(good | {"iat": int(time.time()) + 20}).reply.status_code == 303


def test_teaching_elsewhere_gives_a_student_no_rights_here(school):
    _, number = school.set()
    school.enter("asha", "Instructor", course="c2")
    roles = [f"{ROLES}institution/person#Instructor", f"{ROLES}membership#Learner"]
    asha = school.launch(school.lms.message("asha", assignment=number) | {f"{CLAIM}roles": roles})
    assert asha.reply.location == f"/assignments/{number}"
    assert asha.get("/teach/").status_code == 403
    assert school.launch(school.lms.message("asha", pick=True)).reply.status_code == 403


@pytest.mark.parametrize("elsewhere", ["course", "client", "issuer"])
def test_a_launch_cannot_reach_an_assignment_from_elsewhere(school, make_school, elsewhere):
    owner, number = school.set()
    course = "c2" if elsewhere == "course" else "c1"
    twin = {"client": "client-2", "issuer": school.lms.issuer} if elsewhere == "client" else {}
    other = school if elsewhere == "course" else make_school(**twin)
    refused = other.launch(other.lms.message("asha", course=course, assignment=number))
    assert "no assignment yet" in refused.reply.text
    assert refused.get(f"/assignments/{number}/1").status_code == 404
    ida = other.enter("ida", "Instructor", course=course, assignment=number)
    assert "Tanks" not in ida.read(ida.reply.location)
    assert ida.send(ida.reply.location, assignment=number).status_code == 404
    for path in (f"/teach/assignments/{number}", f"/lti/assignments/{number}"):
        assert ida.get(path).status_code == 404
    assert ida.get(owner.reply.location).status_code == 404


def test_a_copied_activity_works_once_its_instructor_has_chosen_for_it(school):
    _, old = school.set()
    _, new = school.set(course="c2")
    ida = school.enter("ida", "Instructor", course="c2", assignment=old)
    assert "copied from another course" in ida.read(ida.reply.location)
    ida.send(ida.reply.location, assignment=new)
    asha = school.enter("asha", course="c2", assignment=old)
    school.answer(asha, new, 0)
    assert school.deliver() == {("hw", "asha"): (1, 5)}


def test_a_choice_is_never_sent_to_an_unregistered_address(school):
    claims = school.lms.message("ida", "Instructor", pick=True)
    claims[f"{LINKING}deep_linking_settings"]["deep_link_return_url"] = "javascript:alert(1)"
    assert "not registered" in school.launch(claims).reply.text


def test_a_removed_student_is_not_let_back_in(school):
    teacher, number = school.set()
    school.enter("asha", assignment=number)
    teacher.send("/teach/courses/1/students/2", action="remove")
    assert "taken you off" in school.launch(school.lms.message("asha")).reply.text


def test_the_lms_keys_are_kept_until_it_changes_them(school):
    school.enter("ida", "Instructor")
    school.enter("ida", "Instructor")
    assert school.lms.calls == ["/mod/lti/certs.php"]
    school.lms.kid = "another"
    school.wait(11)
    school.enter("ida", "Instructor")
    school.lms.stop()
    school.wait(3601)
    reply = school.launch(school.lms.message("ida", "Instructor")).reply
    assert (reply.status_code, "There was no answer" in reply.text) == (502, True)


def test_only_the_lms_may_frame_a_session_and_only_if_it_launched_in_a_frame(school):
    claims = school.lms.message("ida", "Instructor")
    for place, allowed in [("iframe", school.lms.url), ("document", "'none'")]:
        ida = school.launch(claims, {"Sec-Fetch-Dest": place, "Origin": "https://other.example"})
        policy = ida.get("/teach/").headers["Content-Security-Policy"]
        assert policy.endswith(f"frame-ancestors {allowed}")


def test_an_unknown_lms_is_told_what_to_register(world, school):
    reply = world.visitor().get("/lti/login?iss=<b>&client_id=c9&login_hint=h")
    assert (reply.status_code, "(&lt;b&gt;) and its client id (c9)" in reply.text) == (403, True)


def test_all_workers_have_the_same_key_and_publish_only_its_public_half(make_world):
    one, two = (make_world(url="https://pumps.example").visitor() for _ in range(2))
    [key] = one.get("/lti/jwks").json["keys"]
    assert two.get("/lti/jwks").json == {"keys": [key]}
    assert set(key) == {"kty", "n", "e", "kid", "alg", "use"}
    page = one.read("/lti/")
    assert "BEGIN PUBLIC KEY" in page and "PRIVATE" not in page
    offered = one.get("/lti/canvas.json").json
    assert offered["oidc_initiation_url"] == "https://pumps.example/lti/login"
    assert offered["oidc_initiation_url"] in page and offered["public_jwk_url"] in page
