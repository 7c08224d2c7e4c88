"""The real server in the frame of an LMS. To Chromium, localhost and 127.0.0.1 are two sites."""

import time

import pytest
import requests
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
expect.set_options(timeout=60_000)


@pytest.fixture
def page(program):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program("chromium"), args=QUIET)
        context = browser.new_context()
        context.set_default_timeout(60_000)
        yield context.new_page()
        browser.close()


@pytest.fixture
def running(make_school, serve, database):
    def start(host):
        school = make_school(host=host)
        school.lms.tool_url = serve("--database", database).url
        return school.lms, school.set()[1]

    return start


def opened(page, lms, *who, **more):
    page.goto(lms.page_for(lms.message(*who, **more)))
    return page.frame_locator("iframe")


def grave_faults(page):
    found = Axe().run(page).response["violations"]
    return [each["id"] for each in found if each["impact"] in ("serious", "critical")]


def test_an_assignment_is_chosen_answered_and_marked_inside_another_sites_frame(
    page, running, solve
):
    lms, _ = running("localhost")
    tool = opened(page, lms, "ida", "Instructor", pick=True)
    tool.get_by_role("button", name="Choose Tanks").click()
    expect(tool.get_by_text("The activity is added.")).to_be_visible()
    tool = opened(page, lms, "asha", assignment=lms.items[0]["custom"]["assignment"])
    tool.locator("#answer-0").fill(solve(tool.locator(".statement").inner_text())[0])
    tool.locator("#submit-0").click()
    deadline = time.monotonic() + 60
    while not lms.book and time.monotonic() < deadline:
        page.wait_for_timeout(100)
    assert lms.book == {("hw", "asha"): (1, 5)}
    tool.get_by_role("button", name="Sign out").click()
    tool.get_by_role("button", name="Sign out").wait_for(state="detached")
    assert [each["name"] for each in page.context.cookies() if "partitionKey" in each] == []


def test_a_frame_that_keeps_no_cookies_offers_a_window_and_a_choice_returns_by_it(page, running):
    lms, number = running("localhost")

    def without_the_cookie(route):
        """As Safari does. Chromium keeps a partitioned cookie even when it blocks others."""
        sent = route.request
        reply = requests.post(sent.url, sent.post_data_json, allow_redirects=False, timeout=60)
        route.fulfill(status=reply.status_code, headers={"Location": reply.headers["Location"]})

    def in_a_window(*who, **more):
        tool = opened(page, lms, *who, **more)
        with page.context.expect_page() as window:
            tool.get_by_role("link", name="Open in a new window").press("Enter")
        return tool, window.value

    page.route("**/lti/login", without_the_cookie)
    _, window = in_a_window("asha", assignment=number)
    expect(window.locator(".statement")).to_contain_text("A tank has a floor")
    window.close()
    tool, window = in_a_window("ida", "Instructor", pick=True)
    choose = window.get_by_role("button", name="Choose Tanks")
    choose.wait_for()
    assert grave_faults(window) == []
    with window.expect_event("close"):
        choose.click(no_wait_after=True)
    expect(tool.get_by_text("The activity is added.")).to_be_visible()
    for path in ("/lti/", f"/lti/assignments/{number}"):
        page.goto(lms.tool_url + path)
        assert grave_faults(page) == []


def test_on_a_shared_computer_the_last_to_launch_is_the_one_signed_in(page, running):
    lms, number = running("127.0.0.1")  # the same site, as lms.example.edu and pumps.example.edu
    for name, framed in [("asha", False), ("ben", True), ("chen", False)]:
        address = lms.page_for(lms.message(name, assignment=number))
        page.goto(address if framed else f"{address}?window")
        tool = page.frame_locator("iframe") if framed else page
        expect(tool.locator(".who span")).to_have_text(name.title())


def test_an_lms_registers_in_its_frame_and_is_told_when_to_close_it(
    page, make_lms, serve, database, cli
):
    lms, site = make_lms(host="localhost"), serve("--database", database).url
    address = cli("lti-invite", lms.url, "--url", site, "--database", database).out.strip()
    endpoints = ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint")
    settings = dict.fromkeys(("issuer", *endpoints), f"{lms.url}/lti")
    settings["https://purl.imsglobal.org/spec/lti-platform-configuration"] = {}
    framed = f"{address}?openid_configuration={lms.url}/lti"
    listening = "<script>onmessage = (event) => document.title = event.data.subject</script>"
    lms.app.add_url_rule("/lti", "settings", lambda: settings)
    lms.app.add_url_rule("/lti", "register", lambda: {"client_id": "7"}, methods=["POST"])
    lms.app.add_url_rule("/", "tools", lambda: f'{listening}<iframe src="{framed}"></iframe>')
    for alone in (address, framed):
        page.goto(alone)
        assert grave_faults(page) == []
    page.goto(lms.url)
    tool = page.frame_locator("iframe")
    tool.get_by_role("button", name="Connect").click()
    tool.get_by_role("button", name="Back to your LMS").click()
    expect(page).to_have_title("org.imsglobal.lti.close")
