"""Rules of the architecture that import-linter cannot state."""

import ast
import re
import string
import subprocess
import sys
from pathlib import Path

import pytest
from babel.messages.pofile import read_po
from jinja2 import Environment, nodes

ROOT = Path(__file__).parents[1]
SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for package in ("generator", "grader", "problemsmith")
    for path in (ROOT / package).rglob("*.py")
}
KINDS = {path.stem for path in (ROOT / "generator" / "kinds").glob("*.py")}
KINDS -= {"__init__", "registry"}


@pytest.mark.parametrize("kind", sorted(KINDS - {"number"}))
def test_only_its_own_modules_the_registries_and_the_records_name_a_kind_of_part(kind):
    classes = kind.title().replace("_", "")
    named = re.compile(rf"\b{classes}(Ask|Part)\b|kinds\.{kind}\b|kinds import .*\b{kind}\b")
    own = {
        f"{side}/kinds/{name}.py" for side in ("generator", "grader") for name in (kind, "registry")
    }
    found = {name for name, text in SOURCES.items() if named.search(text)}
    assert found - {"problemsmith/records/parts.py"} == own


def messages_in_python():
    for text in SOURCES.values():
        for node in ast.walk(ast.parse(text)):
            is_message = isinstance(node, ast.Call) and ast.unparse(node.func) == "Message"
            if is_message and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value, {keyword.arg for keyword in node.keywords}


def messages_in_templates():
    for path in (ROOT / "templates").rglob("*"):
        if path.suffix in (".j2", ".html"):
            typeset = ".tex" in path.name or ".typ" in path.name
            jinja = Environment(*(("<%", "%>", "<<", ">>", "<#", "#>") if typeset else ()))
            for call in jinja.parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
                if getattr(call.node, "name", "") == "message":
                    yield call.args[0].value, {keyword.key for keyword in call.kwargs}


def test_the_catalogue_has_each_message_that_is_used_with_the_same_gaps_and_no_other():
    text = (ROOT / "templates" / "messages" / "en.po").read_text(encoding="utf-8")
    gaps = {}
    for entry in read_po(text.splitlines(keepends=True)):
        forms = entry.string if entry.pluralizable else [entry.string]
        found = {gap for form in forms for _, gap, _, _ in string.Formatter().parse(form) if gap}
        if entry.pluralizable:
            gaps[entry.id[0]] = found | {"count"}
        elif entry.id:
            gaps[entry.id] = found
    used = [*messages_in_python(), *messages_in_templates()]
    assert [(name, own) for name, own in used if gaps.get(name) != own] == []
    assert gaps.keys() == {name for name, _ in used}
    assert len(re.findall(r'(?m)^msgid "[^"]', text)) == len(gaps), "an id is defined twice"


def test_the_command_line_starts_without_the_engine_or_the_readers_of_class_files():
    code = "import sys, problemsmith.cli; print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    heavy = ("generator.draw", "generator.wording", "grader", "problemsmith.classfiles", "numpy")
    assert [name for name in done.stdout.split() if name.startswith(heavy)] == []
