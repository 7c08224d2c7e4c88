import re
from datetime import timedelta

import pytest
from sqlalchemy import func, select

from problemsmith.web.store import housekeeping
from problemsmith.web.store.tables import Person

SCRIPTED = {"X-Fragment": "1"}


@pytest.mark.both_databases
def test_a_visitor_practises_without_an_account_and_their_mastery_grows(world, solve):
    visitor = world.visitor()
    assert "Tanks" in visitor.read("/")
    here = visitor.send("/practice", problem="tank").location
    for index, answer in enumerate(solve(visitor.read(here))):
        visitor.send(f"{here}/{index}", answer=answer)
    assert "Every part is correct" in visitor.read(here)
    assert "1 of 3 tried 33 %" in visitor.read("/progress")
    assert "Tanks 0 of 3 tried 0 %" in world.visitor().read("/progress")


def test_every_kind_of_part_is_taken_from_its_form(world):
    visitor = world.visitor()
    here = visitor.send("/practice", problem="every-kind").location
    page = visitor.read(here)
    six = re.search(r"([A-D]) 6(\.0*)? m³", page)[1]
    shapes = re.findall(r"([A-D]) A (?:cylinder|cuboid)", page)
    for index, answer in enumerate([six, ["3", "6000 L", "9"], "pi r^2", "yes", shapes]):
        assert visitor.send(f"{here}/{index}", answer=answer).status_code == 303
    assert "Every part is correct" in visitor.read(here)


def test_the_reading_is_shown_with_or_without_the_script_and_is_no_attempt(world):
    visitor = world.visitor()
    here = visitor.send("/practice", problem="every-kind").location
    found = visitor.send(f"{here}/2/reading", SCRIPTED, answer="pi r^2/2").json
    assert (found["readable"], "<mfrac>" in found["maths"]) == (True, True)
    assert not visitor.send(f"{here}/2/reading", SCRIPTED, answer="pi r^").json["readable"]
    assert "Read as 2*r." in visitor.send(f"{here}/2/reading", answer="2r").text
    assert "verdict" not in visitor.get(here).text


def test_hints_and_the_solution_reach_the_page_only_when_asked_for(world):
    visitor = world.visitor()
    here = visitor.send("/practice", problem="tank").location
    seen = []
    for step in ("0/reading", "1/hint", "1/hint", "solution"):
        visitor.send(f"{here}/{step}")
        page = visitor.read(here)
        seen.append([told in page for told in ("are upright", "is steady", "Answer:")].count(True))
    assert seen == [0, 1, 2, 3]


def test_a_topic_gives_its_own_problems_and_not_the_one_just_seen(world):
    visitor = world.visitor()
    pages = [visitor.send("/practice", topic="tanks", after="tank").location for _ in range(8)]
    titles = {re.search("<h1>(.*)</h1>", visitor.get(page).text)[1] for page in pages}
    assert titles <= {"A draining drum", "Why tanks are round"}
    assert visitor.send("/practice", topic="nothing").status_code == 404


def test_a_guests_practice_goes_with_them_when_they_enter_a_course(world, course):
    visitor = world.visitor()
    visitor.send(visitor.send("/practice", problem="tank").location + "/solution")
    visitor.enter(course.link("s1"))
    assert "1 of 3 tried" in course.student("s1").read("/progress")


@pytest.mark.both_databases
def test_housekeeping_forgets_only_guests_whose_cookies_have_expired(world, course):
    visitor = world.visitor()
    visitor.send(visitor.send("/practice", problem="tank").location + "/solution")
    for days, people in [(399, 5), (401, 4)]:
        with world.db() as db:
            housekeeping.sweep(db, world.site.clock() + timedelta(days))
            assert db.scalar(select(func.count(Person.id))) == people
