import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

DUMPS = sorted((Path(__file__).parents[2] / "released").glob("*/site.sql"))


@pytest.mark.parametrize("dump", DUMPS, ids=lambda path: path.parent.name)
def test_a_released_database_opens_with_its_accounts_links_answers_and_marks(
    dump, make_world, tmp_path
):
    with closing(sqlite3.connect(tmp_path / "site" / "site.sqlite3")) as database:
        database.executescript(dump.read_text(encoding="utf-8"))
    world = make_world()
    teacher, student = world.visitor(), world.visitor()
    assert (
        teacher.enter("/sign-in", login="ida", password="correct horse battery").status_code == 303
    )
    assert "s1,Asha Rao,4," in teacher.get("/teach/assignments/1/files/marks.csv").text
    assert student.enter("/enter/PaxZQeupJddN_w64HO5LSqer").status_code == 303
    assert "Answer" in student.read("/practice/vdA-O9oZU1xG")
    student.send("/assignments/1/1/2", answer="no")
    assert "5 of 5" in student.read("/assignments/")
