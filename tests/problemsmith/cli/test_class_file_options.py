import csv


def test_a_class_is_issued_graded_and_added_to_with_columns_and_an_encoding(cli, write, tmp_path):
    def saved(name, text):
        (tmp_path / name).write_bytes(text.encode("cp1250"))
        return tmp_path / name

    exam = write("exam.yaml", "title: T\nseed: 1\nquestions: single-acting-flow-power")
    roster = saved("r.csv", "5501,7301,Paweł Żak\n5502,7302,Anna Król\n")
    folder, options = tmp_path / "out", ("--columns", "id=2", "--encoding", "cp1250")
    issue = ("exam", exam, "--roster", roster, "--out", folder, "--format", "html")
    assert '--columns "id=2"' in cli(*issue).err
    printed = cli(*issue, *options).out
    assert "2 students, starting with Paweł Żak (7301)" in printed
    assert "Not used: column 1 (5501)" in printed

    more = saved("more.csv", "5501,7301,Paweł Żak\n5503,7303,Ewa Bąk\n")
    added = cli("late", folder, "--roster", more, "--format", "html", *options)
    assert "Issued a paper for 7303" in added.out

    with (folder / "key.csv").open(encoding="utf-8-sig") as file:
        key = [row["value"] for row in csv.DictReader(file) if row["student"] == "7302"]
    answers = saved("a.csv", f"Uwagi,Kto,1a,1b,1c\nspóźniona,7302,{','.join(key)}\n")
    graded = cli("grade", folder, answers, *options)
    assert "mean 5.0 of 5" in graded.out
    assert "guess" not in graded.err
