import os
import subprocess
from urllib.parse import unquote

import pytest
import yaml
from lxml import html

QUESTION = """
title: "%s"
difficulty: %d
ask: {why: {prompt: "Why %s?", right: Because., wrong: [Just so.], explanation: It follows.}}
"""


@pytest.fixture
def gallery(cli, write, tmp_path):
    write("bank/beams/sag.yaml", QUESTION % ("Sag <script>x</script>", 1, "does it sag"))
    write("bank/beams/shear/no #2.yaml", QUESTION % ("Shear", 3, "does it shear"))
    write("bank/heat/fins.yaml", QUESTION % ("Fins", 3, "are there fins"))
    write("bank/heat/unparsed.yaml", "title: [")
    write("bank/heat/lawless.yaml", "title: Lawless\nlaws: [no-such-law]\nask: {P: kW}")
    options = ("--bank", tmp_path / "bank", "--no-built-in", "--out", tmp_path / "out")
    return lambda *more: cli("gallery", *options, *more)


def page(path):
    return html.fromstring(path.read_bytes())


def titles(document):
    return [each.text for each in document.xpath("//article[not(@hidden)]//h3/a")]


def test_faulty_problems_are_shown_as_such_and_stop_nothing(gallery, tmp_path):
    run = gallery()
    index = page(tmp_path / "out/index.html")
    assert run.status == 0
    assert "5 problems (2 faulty)" in run.out
    assert "lawless.yaml:2" in run.err
    assert titles(index) == ["Sag <script>x</script>", "Shear", "unparsed", "Lawless", "Fins"]
    assert "no-such-law" in index.find_class("fault")[1].text


def test_every_link_leads_to_a_file_of_the_gallery(gallery, tmp_path):
    gallery()
    paths = list((tmp_path / "out").rglob("*.html"))
    assert len(paths) == 6
    for path in paths:
        for _, _, link, _ in page(path).iterlinks():
            assert (path.parent / unquote(link)).is_file()


def test_a_page_has_the_sample_its_solution_and_its_exam_line(gallery, tmp_path):
    gallery()
    own = page(tmp_path / "out/gallery-pages/no #2.html")
    asked, solved = (each.text_content() for each in own.find_class("problem"))
    assert "Why does it shear?" in asked
    assert "It follows." in solved
    assert yaml.safe_load(own.find_class("line")[0][0].text) == ["no #2"]


def test_a_topic_narrows_it_and_a_second_run_leaves_no_stale_page(gallery, tmp_path):
    gallery()
    gallery("--topic", "beams/shear")
    assert titles(page(tmp_path / "out/index.html")) == ["Shear"]
    assert not (tmp_path / "out/gallery-pages/fins.html").exists()
    assert "Did you mean 'beams'" in gallery("--topic", "beems").err


@pytest.mark.parametrize("name", ["index.html", "gallery-pages/notes.txt"])
def test_what_is_not_a_gallery_is_never_replaced(gallery, write, name):
    mine = write(f"out/{name}", "mine")
    assert gallery().status == 1
    assert mine.read_text() == "mine"


def test_search_and_filters_work_in_a_browser(gallery, program, tmp_path):
    gallery()
    index = tmp_path / "out/index.html"
    steps = """<script>addEventListener("pageshow", () => setTimeout(() => {
      const form = document.forms[0], seen = [];
      const trials = [["SAG why", "", ""], ["", "3", ""], ["", "3", "beams"]];
      for (const [words, level, topic] of trials) {
        form.words.value = words; form.level.value = level; form.topic.value = topic;
        dispatchEvent(new Event("input"));
        const lines = document.querySelectorAll(".card:not([hidden]) code");
        seen.push([...lines].map((line) => line.textContent));
      }
      document.querySelector(".choose input").click();
      document.title = seen.join(" | ");
    }))</script>"""
    index.write_text(index.read_text(encoding="utf-8") + steps, encoding="utf-8")
    flags = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking"]
    flags += ["--disable-component-update", "--disable-sync", "--virtual-time-budget=2000"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    command = [program("chromium"), *flags, f"--user-data-dir={tmp_path / 'profile'}"]
    dom = subprocess.run([*command, "--dump-dom", index.as_uri()], capture_output=True, timeout=120)
    result = html.fromstring(dom.stdout)
    assert result.findtext(".//title") == '- sag | - "no #2",- fins | - "no #2"'
    assert result.get_element_by_id("chosen").findtext(".//code") == "questions:\n  - sag"
