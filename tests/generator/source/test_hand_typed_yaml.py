import pytest

from generator.errors import InputError
from generator.source.text import decode, decode_exactly
from generator.source.yamlfile import parse_yaml, read_yaml

TEXT = "title: Débit 20 °C\ngiven:\n  D: 5 mm\n"


def plain(entry):
    if isinstance(entry.value, dict):
        return {key: plain(each) for key, each in entry.value.items()}
    return [plain(each) for each in entry.value] if isinstance(entry.value, list) else entry.value


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("  ", "\t").encode(),
        TEXT.replace("  D: ", "\u00a0\u00a0D:\u00a0").encode(),
        TEXT.replace(": ", ":\t").encode(),
        f"```yaml\n{TEXT}```\n".encode(),
        f"---\n{TEXT}...\n".encode(),
    ],
)
def test_the_way_of_saving_makes_no_difference(data, tmp_path):
    (tmp_path / "a.yaml").write_bytes(data)
    assert plain(read_yaml(tmp_path / "a.yaml")) == {"title": "Débit 20 °C", "given": {"D": "5 mm"}}


def test_values_mean_what_was_typed():
    words = ["no", "1e3", "007", "1:30", "null", "2026-03-12", "1.10"]
    items = parse_yaml(f"[{', '.join(words)}]", "f").items()
    assert [item.text() for item in items] == words
    assert (items[0].flag(), items[1].number(), items[2].integer(0, 9)) == (False, 1000, 7)


def test_a_comment_and_a_quoted_hash_sign_are_allowed():
    assert plain(parse_yaml('a: Quiz # 2\nb: "Quiz #2"', "f")) == {"a": "Quiz", "b": "Quiz #2"}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\ntitle: Débit quiz #2", 2, "takes '#2' for a comment"),
        ("a: 1\na: 2", 2, "appears twice"),
        ("a:\n  b: 1\n\tc: 2", 3, "both tabs and spaces"),
        ("a: 1\ntitle: Pumps: a test", 2, "Put quotes"),
        ("a: 1\nb: !!python/name:os.system x", 2, "tags are not allowed"),
        ("a: 1\n---\nb: 2", 3, "second document"),
        ("a: " + "[" * 30 + "]" * 30, 1, "too deeply nested"),
        ("# nothing", 1, "empty"),
    ],
)
def test_a_fault_names_its_line_and_cause(text, line, cause):
    with pytest.raises(InputError, match=cause) as fault:
        parse_yaml(text, "f")
    assert fault.value.where.line == line


def test_aliases_cannot_multiply_without_end():
    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 12)]
    with pytest.raises(InputError, match="too large"):
        parse_yaml("\n".join(["k0: &k0 x", *levels]), "f")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Иванов", "cp1251"), ("Łukasz", "cp1250"), ("李明华", "gbk"), ("José", "mac_roman")],
)
def test_another_code_page_is_refused_not_garbled(name, encoding):
    with pytest.raises(InputError, match="f:2: the file's encoding"):
        decode(f"name\n{name}\n".encode(encoding), "f")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_exact_decoding_gives_the_same_bytes_again(encoding):
    data = "Zoë\r\n".encode(encoding)
    text, found = decode_exactly(data, "f")
    assert text.encode(found) == data
