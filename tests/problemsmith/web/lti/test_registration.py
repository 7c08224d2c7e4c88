import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from urllib.parse import urlencode

import pytest
from flask import abort, redirect, request

from problemsmith.web.lti import invitations, platforms

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"


class Administrator:
    """Of an LMS that is not yet registered, and that wants its token for both calls."""

    def __init__(self, world, school, run):
        self.world, self.school, self.lms, self.run = world, school, school.lms, run
        run("lti-remove", "--client-id", self.lms.client)
        url, self.received = self.lms.url, []
        self.settings = {
            "issuer": url,
            "authorization_endpoint": f"{url}/mod/lti/auth.php",
            "token_endpoint": f"{url}/mod/lti/token.php",
            "jwks_uri": f"{url}/mod/lti/certs.php",
            "registration_endpoint": f"{url}/registrations",
            "scopes_supported": ["openid", SCORE, ROSTER],
            PLATFORM: {"messages_supported": ["LtiResourceLink", "LtiDeepLinkingRequest"]},
        }
        self.answer = lambda: {"client_id": self.lms.client, TOOL: {"deployment_id": "d1"}}
        self.lms.app.get("/settings")(self.give_settings)
        self.lms.app.post("/registrations")(self.take_registration)

    def give_settings(self):
        return self.settings if request.authorization.token == "once" else abort(401)

    def take_registration(self):
        assert request.authorization.token == "once"
        self.received.append(request.get_json())
        return self.answer()

    def invite(self, *options):
        return self.run(
            "lti-invite", self.lms.url, "--url", "http://localhost", *options
        ).out.strip()

    def framed(self, address, settings=None, token="once"):
        asked = {"openid_configuration": settings or f"{self.lms.url}/settings"}
        return f"{address}?{urlencode(asked | {'registration_token': token})}"

    def connect(self, address, **more):
        return self.world.visitor().post(self.framed(address, **more))

    def registered(self):
        with self.world.db() as db:
            return platforms.find(db)


@pytest.fixture
def run(cli, database):
    return lambda *words: cli(*words, "--database", database)


@pytest.fixture
def admin(world, school, run):
    world.site.clock = lambda: datetime.now(UTC)
    return Administrator(world, school, run)


@pytest.mark.both_databases
def test_one_pasted_address_is_enough_for_launches_and_marks(world, admin, school, run):
    address = admin.invite("--timezone", "Asia/Kolkata")
    assert f"{school.lms.url} is invited until" in run("lti").out
    page = world.visitor().get(admin.framed(address))
    assert "Connect your LMS" in page.text and school.lms.calls == []
    assert page.headers["Content-Security-Policy"].endswith(f"frame-ancestors {school.lms.url}")
    assert "Connected" in admin.connect(address).text
    [sent] = admin.received
    assert (sent["redirect_uris"], sent["jwks_uri"], sent["scope"]) == (
        ["http://localhost/lti/launch"],
        "http://localhost/lti/jwks",
        f"{SCORE} {ROSTER}",
    )
    assert world.visitor().head(sent["logo_uri"], buffered=True).status_code == 200
    teacher, number = school.set()
    school.answer(school.enter("asha", assignment=number), number, 0)
    assert school.deliver() == {("hw", "asha"): (1, 5)}
    assert "Asia/Kolkata" in teacher.read("/teach/")
    assert "invited" not in run("lti").out


def test_only_an_address_that_the_owner_made_works_and_only_once(world, admin):
    replaced, address = admin.invite(), admin.invite()
    instructor = world.instructor()
    for wrong in ("/lti/register/guess", replaced):
        for visitor in (world.visitor(), instructor):
            assert visitor.get(admin.framed(wrong)).status_code == 403
            assert visitor.post(admin.framed(wrong)).status_code == 403
    assert admin.lms.calls == []
    assert [admin.connect(address).status_code for _ in range(2)] == [200, 403]
    assert len(admin.received) == 1


def test_an_address_expires_after_three_days(world, admin, school):
    address = admin.invite()
    school.wait(3 * 86_400 - 60)
    assert "Paste this address into your LMS" in world.visitor().read(address)
    school.wait(120)
    assert "has expired" in admin.connect(address).text
    assert admin.lms.calls == []


@pytest.mark.both_databases
def test_of_two_requests_at_once_only_one_registers(admin):
    address, answer = admin.invite(), admin.answer
    arrived, released = threading.Event(), threading.Event()

    def slowly():
        arrived.set()
        released.wait(30)
        return answer()

    admin.answer = slowly
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(admin.connect, address)
        assert arrived.wait(30)
        assert "being used already" in admin.connect(address).text
        released.set()
    assert (first.result().status_code, len(admin.received)) == (200, 1)


def test_settings_are_not_fetched_from_a_host_that_the_owner_did_not_name(admin, make_lms):
    other, address = make_lms(), admin.invite()
    for settings in (f"{other.url}/settings", f"{admin.lms.url}@{other.url[7:]}/settings", "x"):
        assert admin.connect(address, settings=settings).status_code == 403
    admin.settings = redirect(f"{other.url}/settings")
    assert "redirect" in admin.connect(address).text
    assert other.calls == []


@pytest.mark.parametrize(
    "name",
    ["issuer", "authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"],
)
def test_settings_that_name_another_host_are_refused_before_anything_is_posted(
    admin, make_lms, name
):
    other = make_lms()
    admin.settings[name] = f"{other.url}/elsewhere"
    assert f"the LMS named {other.url}" in admin.connect(admin.invite()).text
    assert (other.calls, admin.received, admin.registered()) == ([], [], [])


def test_the_owner_can_name_a_second_host(admin, make_lms):
    other = make_lms()
    admin.settings["jwks_uri"] = f"{other.url}/mod/lti/certs.php"
    admin.connect(admin.invite("--origin", other.url))
    admin.school.enter("ida", "Instructor")
    assert other.calls == ["/mod/lti/certs.php"]


def test_a_faulty_answer_is_explained_and_leaves_the_address_usable(admin):
    address, good = admin.invite(), admin.answer
    assert "HTTP 401" in admin.connect(address, token="stale").text
    for token in ("a\nb", "é", "x" * 8001):
        assert "could not be read" in admin.connect(address, token=token).text
    for answer, told in [
        (("", 422), "HTTP 422"),
        ("<p>Sign in", "did not give a client id"),
        ({"client_id": ""}, "did not give a client id"),
        ("x" * 2**21, "did not end"),
    ]:
        admin.answer = lambda answer=answer: answer
        reply = admin.connect(address)
        assert (reply.status_code, told in reply.text) == (502, True)
    assert admin.registered() == []
    admin.answer = good
    assert admin.connect(address).status_code == 200


def test_an_address_makes_only_so_many_calls(admin):
    address = admin.invite()
    for _ in range(invitations.MOST_TRIES + 5):
        admin.connect(address, token="stale")
    assert len(admin.lms.calls) == 20


@pytest.mark.parametrize(("named", "status"), [({"deployment_id": "d1"}, 403), ({}, 303)])
def test_any_deployment_may_launch_only_if_the_lms_named_none(admin, school, named, status):
    admin.answer = lambda: {"client_id": admin.lms.client, TOOL: named}
    admin.connect(admin.invite())
    claims = school.lms.message("ida", "Instructor") | {f"{CLAIM}deployment_id": "d2"}
    assert school.launch(claims).reply.status_code == status


@pytest.mark.parametrize(
    ("server", "audience"),
    [("lms.example", None), ("https://lms.example/auth", "https://lms.example/auth")],
)
def test_the_authorisation_server_is_the_audience_only_if_it_is_a_url(admin, server, audience):
    admin.settings["authorization_server"] = server
    admin.connect(admin.invite())
    assert admin.registered()[0].audience == audience


def test_the_place_for_choosing_an_assignment_is_asked_for_as_the_lms_spells_it(admin):
    offered = ["editor_button", "https://canvas.instructure.com/lti/assignment_selection"]
    message = {"type": "LtiDeepLinkingRequest", "placements": offered}
    admin.settings[PLATFORM] = {"messages_supported": [message]}
    admin.connect(admin.invite())
    assert admin.received[0][TOOL]["messages"][0]["placements"] == offered[1:]


def test_an_lms_can_renew_its_own_registration_but_not_replace_anothers(admin, run):
    for _ in range(2):
        assert admin.connect(admin.invite()).status_code == 200
    ids = ("--issuer", admin.lms.url, "--client-id", "theirs", "--deployment", "d1")
    run("lti-add", "https://other.example", "--kind", "moodle", *ids)
    admin.answer = lambda: {"client_id": "theirs"}
    assert "Another LMS is registered" in admin.connect(admin.invite()).text
    assert [each.origins[0] for each in admin.registered()] == [
        admin.lms.url,
        "https://other.example",
    ]


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["a.example"], "not a web address"),
        (["http://a.example"], "Use https"),
        (["https://a.example", "--timezone", "Mars"], "no time zone"),
        (["https://a.example", "--kind", "blackboard"], "lti-add --kind blackboard"),
    ],
)
def test_a_faulty_invitation_is_explained(run, words, told):
    ran = run("lti-invite", *words)
    assert (ran.status, ran.out, told in ran.err) == (1, "", True)


def test_an_invitation_without_the_sites_address_is_warned_of(run):
    assert "Give the site's address with --url" in run("lti-invite", "http://localhost:1").err


def test_an_lms_that_names_no_deployment_keeps_the_known_ones(admin, run):
    ids = ("--client-id", admin.lms.client, "--deployment", "d7")
    run("lti-add", admin.lms.url, "--kind", "moodle", *ids)
    admin.answer = lambda: {"client_id": admin.lms.client}
    assert admin.connect(admin.invite()).status_code == 200
    assert [each.deployments for each in admin.registered()] == [["d7"]]
