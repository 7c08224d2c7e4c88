import html
import zipfile


def rows(data):
    return [line.split("\t") for line in data.decode("ascii").splitlines()]


def test_each_part_of_each_variant_is_one_line_of_its_kind(export):
    lines = rows(export("blackboard", "every-kind", "awkward-choices").path.read_bytes())
    assert [line[0] for line in lines] == [*["NUM"] * 4, "MC", "MC", "NUM", "MC", "MA"]
    assert lines[5][2:] == ["Yes", "incorrect", "No", "correct"]
    several = dict(zip(lines[8][2::2], lines[8][3::2], strict=True))
    assert {text for text, verdict in several.items() if verdict == "correct"} == {"Two", "Four"}


def test_a_bound_passes_in_floating_point_and_no_number_has_an_exponent(export):
    volume, inflow, *_ = rows(export("blackboard", "every-kind").path.read_bytes())
    key, tolerance = map(float, volume[2:])
    assert abs(46.0 - key) <= tolerance < 46.000001 - key
    assert inflow[2] == "0.000458"
    assert inflow[3].startswith("0.00000458")


def test_a_percentage_is_asked_for_as_one_and_the_limit_is_reported(export):
    made = export("blackboard", "every-kind")
    assert "as a percentage" in rows(made.path.read_bytes())[2][1]
    assert "question 1c: a question has one key" in made.err
    assert "no place for worked solutions" in made.err
    assert "Pool 1a, lines 1 to 1: 1.5 marks" in made.out


def test_a_figure_is_put_in_words_and_reported(export):
    made = export("blackboard", "with-figure")
    [[_, text, key, _]] = rows(made.path.read_bytes())
    heads = [float(part.split()[0]) for part in html.unescape(text).split(" = ")[1:]]
    assert sum(heads) == float(key)
    assert "question 1a: the file holds no figures" in made.err


def test_a_zip_holds_a_file_for_each_pool(export):
    made = export("blackboard", "crank-formula", variants=2, name="pools.zip")
    with zipfile.ZipFile(made.path) as package:
        sizes = {name: len(rows(package.read(name))) for name in package.namelist()}
    assert sizes == {"question-1a.txt": 2, "question-1b.txt": 2}


def test_a_file_longer_than_blackboard_advises_is_reported(export):
    assert "250 lines" in export("blackboard", "crank-formula", variants=126).err


def test_no_number_has_more_digits_than_ultra_takes_without_a_warning(export):
    made = export("blackboard", "far-from-one", "every-kind")
    tiny, _, *usual = (line for line in rows(made.path.read_bytes()) if line[0] == "NUM")
    assert "units of 10⁻¹⁵" in html.unescape(tiny[1]) and tiny[2] == "5.6088"
    for number in (cell for line in (tiny, *usual) for cell in line[2:]):
        assert len(number.lstrip("-").replace(".", "")) <= 16
    assert "question 1b: Ultra takes 16 digits at most; ask" in made.err
    assert "In Ultra, upload it to a hidden test" in made.out
