"""Chromium on the real server. Each page that is passed is checked by axe-core and photographed."""

import re
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

PHONE = {"width": 360, "height": 740}
DESKTOP = {"width": 1200, "height": 800}
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
PASSWORD = "correct horse battery"
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def chromium(program):
    path = program("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def server(chromium, serve, tmp_path):
    return serve("--data", tmp_path / "site")


@pytest.fixture
def window(chromium, server):
    """Opens a browser of its own. No page may break its policy, throw, or fetch from elsewhere."""
    faults, contexts = [], []

    def open_window(viewport=DESKTOP, **options):
        contexts.append(chromium.new_context(viewport=viewport, base_url=server.url, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(120_000)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda told: "Security Policy" in told.text and faults.append(told.text))
        page.on("request", lambda sent: sent.url.startswith(server.url) or faults.append(sent.url))
        return page

    yield open_window
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def look(tmp_path):
    def check(page, name):
        page.wait_for_load_state()
        page.screenshot(path=tmp_path / f"{name}.png", full_page=True)
        found = Axe().run(page).response["violations"]
        grave = [each for each in found if each["impact"] in ("serious", "critical")]
        assert [(each["id"], each["nodes"][0]["html"]) for each in grave] == [], name
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name

    return check


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def tab_to(page, name):
    for _ in range(150):
        page.keyboard.press("Tab")
        if name in page.evaluate("document.activeElement.textContent"):
            return
    pytest.fail(f"the keyboard cannot reach '{name}'")


def retype(page, text):
    page.keyboard.press("ControlOrMeta+A")
    page.keyboard.type(text)


def test_a_student_practises_on_a_phone_by_keyboard_alone(window, look, solve):
    page = window(PHONE)
    page.goto("/")
    look(page, "home")
    page.goto("/topics/tanks")
    look(page, "topic")
    tab_to(page, "Try Filling a tank")
    page.keyboard.press("Enter")
    statement = page.locator(".statement").inner_text()
    area, time, slow = solve(statement)
    length = int(re.search(r"\d+", statement)[0])

    tab_to(page, "Submit (a)")
    page.keyboard.press("Shift+Tab")
    retype(page, "12 bananas")
    expect(page.locator("#reading-0")).to_have_class("reading fault")
    retype(page, f"{length**2}0000 cm^2")
    expect(page.locator("#reading-0")).to_contain_text(f"which is {length**2} m²")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict-0")).to_contain_text("The floor is not a square.")
    expect(page.locator("#announcer")).to_contain_text("Not correct")
    expect(page.locator("#answer-0")).to_be_focused()
    tab_to(page, "Hint (a)")
    page.keyboard.press("Enter")
    expect(page.locator(".hint")).to_contain_text("The floor is a rectangle.")
    look(page, "diagnosis-and-hint")

    for index, answer in enumerate([area, time]):
        expect(page.locator(f"#answer-{index}")).to_be_focused()
        retype(page, answer)
        page.keyboard.press("Enter")
        expect(page.locator(f"#verdict-{index} strong")).to_have_text("Correct")
    page.keyboard.press("Space" if slow == "yes" else "ArrowRight")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Every part is correct.")).to_be_visible()
    tab_to(page, "Show the solution")
    page.keyboard.press("Enter")
    expect(page.locator("#solution")).to_be_focused()
    look(page, "solution")
    tab_to(page, "Another like this")
    page.keyboard.press("Enter")
    expect(page.locator("#answer-0")).to_have_value("")
    page.goto("/progress")
    expect(page.get_by_text("1 of 3 tried").last).to_be_visible()
    look(page, "progress")


def test_every_kind_of_part_is_answered_and_drafts_survive_a_submission(window, look):
    page = window(color_scheme="dark")
    page.goto("/topics/tanks")
    press(page, "Try A draining drum")
    page.get_by_label(re.compile(r"[A-D]\s*6(\.0*)?\sm³")).check()
    for box, value in zip(page.locator(".cells input").all(), ["3", "6", "9"], strict=True):
        box.fill(value)
    page.locator("#answer-2").fill("pi r^2")
    expect(page.locator("#reading-2 msup")).to_be_visible()
    for option in ("Yes", "A cylinder", "A cuboid"):
        page.get_by_label(re.compile(f"{option}$")).check()
    look(page, "every-kind-in-the-dark")
    for index in range(5):
        page.locator(f"#submit-{index}").click()
        expect(page.locator(f"#verdict-{index} strong")).to_have_text("Correct")


def test_the_pages_work_without_javascript(window, solve):
    page = window(java_script_enabled=False)
    page.goto("/topics/tanks")
    press(page, "Try Filling a tank")
    area = solve(page.locator(".statement").inner_text())[0]
    page.locator("#answer-0").fill(area)
    press(page, "How is it read?")
    expect(page.locator("#reading-0")).to_contain_text(f"Read as {area}")
    press(page, "Submit (a)")
    expect(page.locator("#verdict-0 strong")).to_have_text("Correct")


def downloaded(page, name):
    with page.expect_download() as started:
        press(page, name)
    return Path(started.value.path()).read_bytes()


def test_an_instructor_sets_marks_and_regrades_homework(window, look, server, solve, write):
    teacher = window(timezone_id="Europe/London")
    teacher.goto(server.invitation())
    account = {"Your name": "Ida Noor", "User name": "ida", "New password": PASSWORD}
    for label, text in (account | {"The same again": PASSWORD}).items():
        teacher.get_by_label(label).fill(text)
    look(teacher, "invitation")
    press(teacher, "Make the account")
    press(teacher, "Sign out")
    press(teacher, "Instructors")
    look(teacher, "sign-in")
    teacher.get_by_label("User name").fill("ida")
    teacher.get_by_label("Password").fill(PASSWORD)
    press(teacher, "Sign in")

    teacher.get_by_role("link", name="Bank", exact=True).click()
    teacher.get_by_label("Search").fill("single-acting-flow")
    look(teacher, "bank")
    teacher.locator("[data-item]:visible a").first.click()
    look(teacher, "preview")

    press(teacher, "Courses")
    teacher.get_by_label("Title").fill("ME 221 Fluid Machinery")
    expect(teacher.get_by_label("Time zone")).to_have_value("Europe/London")
    look(teacher, "courses")
    press(teacher, "Make the course")
    roster = write("roster.csv", "student,name\ns1,Asha Rao\ns2,Ben Okoye\n")
    teacher.get_by_label("Roster").set_input_files(roster)
    press(teacher, "Upload the roster")
    look(teacher, "roster")
    press(teacher, "Add these students")
    look(teacher, "course")
    link = re.search(r"s1,.*(http\S+)", downloaded(teacher, "Download personal links").decode())[1]

    press(teacher, "New assignment")
    teacher.get_by_label("Title").fill("Homework 1")
    teacher.get_by_label("Due").fill("2099-03-14T17:00")
    teacher.get_by_label("Search").fill("tanks")
    teacher.get_by_role("checkbox", name="Why tanks are round").check()
    teacher.get_by_role("checkbox", name="Filling a tank").check()
    look(teacher, "new-assignment")
    press(teacher, "Set the assignment")
    expect(teacher.locator(".questions li")).to_have_text(["Why tanks are round", "Filling a tank"])

    student = window(PHONE)
    student.goto(link)
    look(student, "personal-link")
    press(student, "Continue as Asha Rao")
    look(student, "assignments")
    press(student, "Homework 1")
    student.get_by_label("pure tension").check()
    press(student, "Submit")
    expect(student.locator("#total")).to_have_text("1")
    look(student, "concept-question")
    press(student, "Next question")
    area, time, _ = solve(student.locator(".statement:has-text('A tank')").inner_text())
    student.locator("#answer-0").fill(f"{float(area) * 1.04:g}")
    student.locator("#submit-0").dblclick()
    expect(student.locator("#part-0")).to_contain_text("2 attempts left")
    student.locator("#answer-1").fill(f"{float(time) * 1.04:g}")
    student.context.set_offline(True)
    press(student, "Submit (b)")
    expect(student.locator("#reading-1")).to_contain_text("Submit again")
    student.context.set_offline(False)
    press(student, "Submit (b)")
    expect(student.locator("#verdict-1")).to_contain_text("Follows through")
    expect(student.locator("#total")).to_have_text("4")
    look(student, "follow-through")

    press(teacher, "Regrade")
    teacher.get_by_label("Part").select_option("2 tank:F")
    teacher.get_by_label("Change").select_option("full marks")
    press(teacher, "See who gains and loses")
    look(teacher, "regrade")
    press(teacher, "Apply the regrade")
    press(teacher, "Results")
    look(teacher, "results")
    assert b"s1,Asha Rao,5,6," in downloaded(teacher, "Marks (CSV)")
    assert downloaded(teacher, "Papers").startswith(b"%PDF")
    press(teacher, "Asha Rao")
    look(teacher, "one-student")
    press(teacher, "Settings")
    teacher.get_by_label("Opens").fill("2020-01-01T09:00")
    teacher.get_by_label("Due", exact=True).fill("2020-01-02T09:00")
    look(teacher, "settings")
    press(teacher, "Save the settings")
    teacher.set_viewport_size(PHONE)
    look(teacher, "results-on-a-phone")
    teacher.set_viewport_size(DESKTOP)
    press(teacher, "Class report")
    look(teacher, "report")

    student.reload()
    expect(student.locator("#answer-0")).to_be_disabled()
    press(student, "Show the solution")
    expect(student.locator("#solution")).to_contain_text("The walls are upright.")


def test_a_step_is_checked_on_a_phone_and_a_draft_answer_survives_it(window, look):
    page = window(PHONE)
    page.goto("/topics/tanks")
    press(page, "Try Filling a tank")
    page.locator("#answer-1").fill("12")
    page.get_by_text("Check a step").click()
    page.get_by_label("Your value").fill("1.234")
    page.keyboard.press("Enter")
    expect(page.locator("#announcer")).to_contain_text("the first to go wrong is the capacity")
    expect(page.get_by_label("Your value")).to_be_focused()
    expect(page.locator("#answer-1")).to_have_value("12")
    look(page, "step-check")
