from datetime import UTC, datetime

import pytest
from alembic import command
from cryptography.hazmat.primitives import serialization as pem
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm
from sqlalchemy import text

from problemsmith.web.lti import key_rotation, signing_keys
from problemsmith.web.store.database import alembic_config, connect


def new_key():
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


class Owner:
    """Of a site whose LMS knows only the keys that it has been shown."""

    def __init__(self, school, run):
        self.school, self.world, self.run = school, school.world, run
        self.number, self.students = school.set()[1], 0

    def published(self):
        return self.world.visitor().get("/lti/jwks").json["keys"]

    def show_lms(self, keys):
        self.school.lms.tool_keys = {"keys": keys}
        self.school.lms.tokens.clear()

    def wait(self, hours):
        self.school.wait(hours * 3600)
        with self.world.db() as db:
            key_rotation.advance_all(db, self.world.site.clock())

    def answer(self):
        """A new student earns a mark. Returns its place in the LMS's gradebook."""
        self.students += 1
        user = f"student{self.students}"
        self.school.answer(self.school.enter(user, assignment=self.number), self.number, 0)
        return "hw", user

    def can_choose(self):
        teacher = self.school.enter("ida", "Instructor", pick=True)
        return self.school.picked(teacher, self.number)[0].endswith("/picked")

    def all_works(self):
        return self.can_choose() and self.answer() in self.school.deliver()


@pytest.fixture
def owner(world, school, cli, database, monkeypatch):
    world.site.clock = lambda: datetime.now(UTC)
    monkeypatch.setattr(signing_keys, "_new_key", new_key)
    return Owner(school, lambda *words: cli(*words, "--database", database).out)


@pytest.mark.both_databases
def test_nothing_fails_at_any_stage_of_a_rotation(owner):
    [old] = owner.published()
    owner.run("lti-rotate-key")
    new, still_there = owner.published()
    assert still_there == old != new
    assert owner.all_works()
    owner.show_lms([new, old])
    owner.wait(hours=0.5)
    assert "an old one" in owner.run("lti")
    owner.wait(hours=1)
    assert "Signing key  the newest" in owner.run("lti")
    owner.show_lms([new])
    assert owner.all_works()
    owner.wait(hours=23)
    assert owner.published() == [new, old]
    owner.wait(hours=1)
    assert owner.published() == [new]
    assert owner.all_works()


def test_an_lms_with_a_pasted_key_keeps_it_through_two_rotations_until_it_is_given_another(owner):
    [pasted] = owner.published()
    for _ in range(2):
        owner.run("lti-rotate-key")
        owner.wait(hours=1000)
        owner.wait(hours=1000)
        assert owner.all_works()
    newest, oldest = owner.published()
    assert oldest == pasted
    owner.show_lms([newest])
    assert owner.all_works()


def test_a_key_that_is_pasted_at_once_is_used_at_once(owner):
    owner.run("lti-rotate-key")
    owner.show_lms(owner.published()[:1])
    assert owner.all_works()


@pytest.mark.both_databases
def test_a_leaked_key_is_withdrawn_at_once_and_marks_wait_for_the_lms(owner, school):
    [leaked] = owner.published()
    owner.run("lti-rotate-key")
    owner.run("lti-rotate-key", "--now")
    [new] = owner.published()
    assert new != leaked
    place = owner.answer()
    assert school.deliver() == {}
    owner.show_lms([new])
    assert school.deliver(after=5) == {place: (1, 5)}


def test_a_launch_straight_after_the_lms_changes_its_key_is_taken(school):
    school.enter("ida", "Instructor")
    school.lms.kid = "another"
    assert school.launch(school.lms.message("ida", "Instructor")).reply.status_code == 303


def test_made_up_key_ids_do_not_each_fetch_the_lms_keys(world, school):
    for _ in range(3):
        school.lms.kid = "another"
        form = school.form(client := world.visitor(), school.lms.message("ida", "Instructor"))
        school.lms.kid = "first"
        assert client.post("/lti/launch", data=form).status_code == 403
    school.enter("ida", "Instructor")
    assert school.lms.calls == ["/mod/lti/certs.php"]


@pytest.mark.both_databases
def test_the_first_releases_key_still_signs_and_its_registration_still_logs_in(database, request):
    key = new_key()
    private = key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, pem.NoEncryption())
    public = key.public_key().public_bytes(pem.Encoding.PEM, pem.PublicFormat.SubjectPublicKeyInfo)
    engine = connect(database)
    with engine.begin() as connection:
        command.upgrade(alembic_config(connection), "lti")
        pair = {"pair": (private + b"\n" + public).decode()}
        connection.execute(text("INSERT INTO secrets VALUES ('lti-key', :pair)"), pair)
        connection.execute(
            text(
                "INSERT INTO lti_platforms (issuer, client_id, deployments, origins, login_url, "
                "token_url, keys_url, timezone) VALUES ('https://old.example', 'old', '[\"d\"]', "
                "'[\"https://old.example\"]', :url, :url, :url, 'UTC')"
            ),
            {"url": "https://old.example/lti"},
        )
    engine.dispose()
    school = request.getfixturevalue("school")
    [published] = school.lms.tool_keys["keys"]
    assert RSAAlgorithm.from_jwk(published).public_numbers() == key.public_key().public_numbers()
    old_login = {"iss": "https://old.example", "login_hint": "h"}
    assert school.world.visitor().post("/lti/login", data=old_login).status_code == 303
    _, number = school.set()
    school.answer(school.enter("asha", assignment=number), number, 0)
    assert school.deliver() == {("hw", "asha"): (1, 5)}
