"""What a listing needs of a problem's file, without the cost of loading its laws."""

from dataclasses import dataclass

from generator.source.entry import Entry, Fields

FORMAT = 1
_REQUIRED = ("title", "ask")
_OPTIONAL = (
    *("format", "topic", "difficulty", "statement", "given", "together", "symbols"),
    *("quantities", "constants", "units", "laws", "require", "figures", "example"),
)


@dataclass(frozen=True)
class Heading:
    id: str
    title: str
    topic: str
    difficulty: int


def check_format(root: Entry, latest: int) -> None:
    entry = root.mapping().get("format")
    if entry and entry.integer(1, 10**6) > latest:
        raise entry.fault(f"this file is in format {entry.text()}", "Upgrade Problemsmith.")


def template_fields(root: Entry) -> Fields:
    check_format(root, FORMAT)
    return root.fields(_REQUIRED, _OPTIONAL)


def read_heading(root: Entry, problem_id: str, topic: str) -> Heading:
    fields = template_fields(root)
    return Heading(
        problem_id,
        " ".join(fields["title"].text().split()),
        fields.text("topic", topic).strip("/") or "general",
        fields.read("difficulty", lambda entry: entry.integer(1, 3), 1),
    )
