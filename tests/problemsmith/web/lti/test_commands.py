import pytest

IDS = ("--client-id", "17", "--deployment", "d1")


@pytest.fixture
def run(database, cli):
    def command(*words):
        ran = cli(*words, "--database", database)
        return ran.status, " ".join((ran.out + ran.err).split())

    return command


@pytest.mark.both_databases
def test_registrations_are_told_apart_by_issuer_and_client_id(run):
    run("lti-add", "https://a.example", "--kind", "canvas", *IDS)
    run("lti-add", "https://a.example", "--kind", "canvas", *IDS, "--deployment", "d2")
    run("lti-add", "https://b.example", "--kind", "canvas", *IDS, "--client-id", "18")
    run("lti-add", "https://c.example/moodle/", "--kind", "moodle", *IDS)
    _, listed = run("lti", "--url", "https://pumps.example")
    assert "https://pumps.example/lti/login" in listed
    assert listed.count("Issuer https://canvas.instructure.com") == 2
    assert "Deployments d1, d2 Origins https://a.example, https://sso.canvaslms.com" in listed
    assert "Issuer https://c.example/moodle Client id 17" in listed
    assert "Give --issuer too" in run("lti-remove", "--client-id", "17")[1]
    assert run("lti-remove", "--client-id", "18")[0] == 0
    assert "b.example" not in run("lti")[1]


@pytest.mark.parametrize(
    ("words", "told"),
    [
        (["https://a.example"], "needs --issuer, --login-url"),
        (["a.example", "--kind", "moodle"], "not a web address"),
        (["http://a.example", "--kind", "moodle"], "Use https"),
        (["https://a.example", "--kind", "moodle", "--timezone", "Mars"], "no time zone"),
        (["https://a.example", "--kind", "moodle", "--deployment", " "], "is empty"),
    ],
)
def test_a_faulty_registration_is_explained_and_not_kept(run, words, told):
    code, said = run("lti-add", *words, *IDS)
    assert (code, told in said) == (1, True)
    assert "No LMS is registered" in run("lti")[1]


def test_removing_an_lms_stops_it_and_registering_it_again_loses_no_mark(run, world, school):
    _, number = school.set()
    school.answer(school.enter("asha", assignment=number), number, 0)
    assert "1 waiting" in run("lti-remove", "--client-id", "client-1")[1]
    assert world.visitor().post("/lti/login", data=school.lms.login()).status_code == 403
    assert school.deliver() == {}
    school.register()
    school.enter("ida", "Instructor", assignment=number)
    assert school.deliver() == {("hw", "asha"): (1, 5)}
