"""YAML as plain data. It is built from the parser's events, so no tag can construct anything."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import yaml

from generator.errors import InputError, Where
from generator.source.entry import Entry
from generator.source.text import decode, read_bytes

MAX_BYTES = 2**20
_MAX_DEPTH = 20
_MAX_ENTRIES = 50_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = (None, "!", *(f"tag:yaml.org,2002:{kind}" for kind in ("str", "int", "float")))


def read_yaml(path: Path) -> Entry:
    return parse_yaml(decode(read_bytes(path, MAX_BYTES), str(path)), str(path))


def parse_yaml(text: str, file: str) -> Entry:
    text = _with_plain_indents(text, file)
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), text, file).document()
    except yaml.MarkedYAMLError as error:
        opened = "flow" in (error.context or "") or "scanning" in (error.context or "")
        mark = error.context_mark if opened else error.problem_mark
        raise InputError(
            f"this is not valid YAML: {error.problem}",
            "Check the indentation and brackets. Put quotes round text that holds ': ' or starts "
            "with {, and, inside { } or [ ], round text that holds commas or brackets.",
            Where(file, mark.line + 1 if mark else None),
        ) from None
    except yaml.YAMLError:
        found = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        where = Where(file, text.count("\n", 0, found.start()) + 1 if found else None)
        raise InputError("there is a control character here", "Delete it.", where) from None


def _with_plain_indents(text: str, file: str) -> str:
    """Tabs and no-break spaces in an indent become spaces, where that has one meaning."""
    text = re.sub(r"(?m)^[ \t\u00a0-]+|:\u00a0", lambda m: m[0].replace("\u00a0", " "), text)
    text = re.sub(r"(?m)[ \t]+$", "", text)
    tabbed = re.search(r"(?m)^ *\t", text)
    if tabbed and re.search(r"(?m)^ +\t|^ {2,}[^\s#]", text):
        where = Where(file, text.count("\n", 0, tabbed.start()) + 1)
        raise InputError("the file is indented with both tabs and spaces", "Use spaces.", where)
    return re.sub(r"(?m)^\t+", lambda m: "  " * len(m[0]), text)


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], text: str, file: str) -> None:
        self._lines = re.split("[\n\x85\u2028\u2029]", text)
        self._events = events
        self._file = file
        self._anchors: dict[str, tuple[Entry, int]] = {}
        self._count = 0

    def document(self) -> Entry:
        found = [
            self._entry(next(self._events), "the file", 0)
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        found = [entry for entry in found if entry.value != ""]
        if not found:
            raise InputError("the file is empty", "Fill it in.", Where(self._file, 1))
        if len(found) > 1:
            raise found[1].fault("a second document starts here", "Remove the '---' line.")
        return found[0]

    def _entry(self, event: yaml.Event, label: str, depth: int) -> Entry:
        where = Where(self._file, event.start_mark.line + 1 if event.start_mark else None)
        before, anchor = self._count, getattr(event, "anchor", None)
        self._count += 1
        if depth > _MAX_DEPTH or self._count > _MAX_ENTRIES:
            raise InputError("the file is too large or too deeply nested", "Simplify it.", where)
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            raise InputError("YAML tags are not allowed", "Put quotes round a leading '!'.", where)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self._anchors:
                raise InputError(f"nothing is anchored as '{anchor}'", "Quote the text.", where)
            self._count += self._anchors[anchor][1]
            return replace(self._anchors[anchor][0], label=label)
        if isinstance(event, yaml.ScalarEvent):
            self._check_uncut(event, where)
            entry = Entry(event.value, where, label)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = [self._entry(e, f"an item of {label}", depth + 1) for e in self._inside()]
            entry = Entry(items, where, label)
        else:
            entry = Entry(self._pairs(depth + 1), where, label)
        if anchor:
            self._anchors[anchor] = (entry, self._count - before)
        return entry

    def _check_uncut(self, event: yaml.ScalarEvent, where: Where) -> None:
        """`title: Quiz #2` would lose its number without a word."""
        end = event.end_mark
        if not end or event.style or not event.value[-1:].isalpha():
            return
        if found := re.match(r" (#[0-9]+)", self._lines[end.line][end.column :]):
            mend = "Put quotes round the text. If it is a comment, put a space after the #."
            raise InputError(f"YAML takes '{found[1]}' for a comment", mend, where)

    def _inside(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _pairs(self, depth: int) -> dict[str, Entry]:
        pairs: dict[str, Entry] = {}
        merged: dict[str, Entry] = {}
        for event in self._inside():
            key = self._entry(event, "this", depth)
            name = key.text()
            if name in pairs:
                raise key.fault(f"'{name}' appears twice", "Remove or rename one of them.")
            value = self._entry(next(self._events), f"'{name}'", depth)
            if name == "<<":
                merged |= value.mapping()
            else:
                pairs[name] = replace(value, where=key.where)
        return merged | pairs
