"""Puts an output in a stable, readable form, and compares it with its file under `expected`."""

import base64
import html
import json
import re
import struct
import zipfile
from pathlib import Path

import pypdf
from pytest_regressions.common import check_text_files

HERE = Path(__file__).parent
BANK = HERE / "bank"

_JSON_WIDTH = 250

_INLINED = re.compile(r"(?s)(<(style|script)\b[^>]*>)(?!</).+?(</\2>)")
_SHAPES = re.compile(r"(?m)(?:^(?:<path |\\(?:draw|fill|filldraw|path)\b).*\n)+")
_BREAKS = re.compile(
    r"(?<=\S)(?= ?(?:<|&lt;)"
    r"(?:p|div|h\d|li|tr|table|figure|section|label|math|svg|text|img|input|button)\b)"
)
_MATHS = re.compile(r"(?s)(<math\b[^>]*>)(.*?)(?=</math>)")
_ESCAPED_MATHS = re.compile(r"(?s)&lt;math\b.*?&lt;/math&gt;")
_EMBEDDED_SVG = re.compile(r'(?<=encoding="base64">)[^<]+')
_FIGURE_HASH = re.compile(r"figure-([0-9a-f]{16})")
_CODE = re.compile(r'(?:[Vv]ariant |quiz_|test_|"code": ")([0-9A-Z]{6})')


class Golden:
    def __init__(self, file_regression):
        self._regression = file_regression

    def check(self, name, text, compare=None):
        path = HERE / "expected" / name
        self._regression.check(
            text.rstrip("\n") + "\n",
            encoding="utf-8",
            newline="\n",
            extension=path.suffix,
            fullpath=path,
            check_fn=compare,
        )

    def check_file(self, name, path):
        """A PDF is kept as text, with `.txt` after its name."""
        if path.suffix == ".pdf":
            self.check(f"{name}.txt", pdf_text(path), _compare_without_white_space)
        else:
            self.check(name, _readable(path.name, path.read_bytes()))

    def check_export(self, name, path):
        """An export's codes and figure names hash raw floats, so they are numbered instead."""
        zipped = path.suffix == ".zip"
        text = _members(path) if zipped else _readable(path.name, path.read_bytes())
        text = _numbered(_numbered(text, _FIGURE_HASH, ""), _CODE, "CODE")
        self.check(f"{name}.txt" if zipped else name, text)


def printed(run):
    """Gives a command's status and output, with the same slashes in paths on every system."""
    text = f"status: {run.status}\n--- stdout\n{run.out}--- stderr\n{run.err}"
    return re.sub(r"(?m) +$", "", text.replace("\\", "/"))


def markup(text):
    """Drops inlined CSS and scripts, and starts a line at each block, control and formula."""
    return _BREAKS.sub("\n", _INLINED.sub(r"\1...\3", text))


def abridged(text):
    """Keeps the text of figures and MathML. Their full markup is pinned with the variants."""
    text = _ESCAPED_MATHS.sub(lambda found: html.unescape(found[0]), text)
    text = _MATHS.sub(lambda found: found[1] + " ".join(re.findall(r">([^<]+)<", found[2])), text)
    return _SHAPES.sub(lambda found: f"[{len(found[0].splitlines())} shapes]\n", text)


def json_text(text):
    """Rounds floats to 12 figures, since maths libraries differ in the last bits."""
    return _laid_out(json.loads(text, parse_float=lambda number: float(f"{float(number):.12g}")))


def pdf_text(path):
    pages = pypdf.PdfReader(path).pages
    texts = (f"--- page {number}\n{page.extract_text()}" for number, page in enumerate(pages, 1))
    return re.sub(r"(?m) +$", "", "\n".join([f"pages: {len(pages)}", *texts]))


def _laid_out(value, indent=""):
    whole = json.dumps(value, ensure_ascii=False)
    if len(whole) <= _JSON_WIDTH or not isinstance(value, dict | list):
        return whole
    inner = indent + " "
    if isinstance(value, dict):
        items = [f"{json.dumps(key)}: {_laid_out(each, inner)}" for key, each in value.items()]
    else:
        items = [_laid_out(each, inner) for each in value]
    body = ",\n".join(inner + item for item in items)
    return f"{whole[0]}\n{body}\n{indent}{whole[-1]}"


def _readable(name, data):
    if name.endswith(".png"):
        width, height = struct.unpack(">II", data[16:24])
        return f"PNG, {width} x {height} pixels\n"
    text = data.decode().replace("\r\n", "\n")
    if name.endswith(".json"):
        return json_text(text)
    if name.endswith((".html", ".xml")):
        text = re.sub(r"(?m)^ +(?=<)", "", text)
        text = markup(_EMBEDDED_SVG.sub(lambda found: base64.b64decode(found[0]).decode(), text))
    return abridged(text)


def _members(path):
    with zipfile.ZipFile(path) as archive:
        return "\n".join(
            f"=== {name}\n{_readable(name, archive.read(name))}" for name in archive.namelist()
        )


def _numbered(text, pattern, prefix):
    for number, found in enumerate(dict.fromkeys(pattern.findall(text)), 1):
        text = text.replace(found, f"{prefix}{number}")
    return text


def _compare_without_white_space(obtained, expected):
    """The spaces in a PDF's text are the extractor's guess, most of all in maths."""
    new, old = ("".join(path.read_text(encoding="utf-8").split()) for path in (obtained, expected))
    if new != old:
        check_text_files(obtained, expected, encoding="utf-8")
