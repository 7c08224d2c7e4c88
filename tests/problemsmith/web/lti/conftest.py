"""An LMS of our own on loopback, which is as strict about scores as Moodle or Canvas."""

import functools
import re
import secrets
import threading
import time
from datetime import datetime, timedelta
from html import escape, unescape
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from flask import Flask, abort, request
from werkzeug.serving import WSGIRequestHandler, make_server

from problemsmith.web.lti import platforms, signing_keys
from problemsmith.web.lti.score_sender import ScoreSender

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
SCORE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


@functools.cache
def key_named(kid):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def posting(address, fields, target="_self"):
    inputs = "".join(
        f'<input type=hidden name="{k}" value="{escape(v)}">' for k, v in fields.items()
    )
    form = f'<form method=post action="{address}" target="{target}">{inputs}</form>'
    return f"{form}<script>document.forms[0].submit()</script>"


class Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


class Lms:
    def __init__(self, kind="moodle", client="client-1", issuer=None, host="127.0.0.1"):
        self.kind, self.client, self.kid = kind, client, "first"
        self.tool_url = self.tool_keys = None
        self.calls, self.scores, self.items = [], [], []
        self.book, self.stamps, self.tokens, self.hints = {}, {}, {}, {}
        self.before_score = lambda: None  # may wait, or return an answer in place of ours
        self.app, self.port = Flask(__name__), 0
        self.app.before_request(lambda: self.calls.append(request.path))
        self.app.get("/mod/lti/certs.php")(self.key_set)
        self.app.get("/mod/lti/auth.php")(self.authorise)
        self.app.post("/mod/lti/token.php")(self.token)
        self.app.post("/columns/<column>/lineitem/scores")(self.score)
        self.app.post("/picked")(self.picked)
        self.app.get("/activity/<hint>")(self.activity)
        self.start()
        self.url = f"http://{host}:{self.port}"
        self.issuer = issuer or self.url

    def start(self):
        self.server = make_server("127.0.0.1", self.port, self.app, True, request_handler=Quiet)
        self.port = self.server.port
        self.thread = threading.Thread(target=self.server.serve_forever, args=(0.01,), daemon=True)
        self.thread.start()

    def stop(self):
        self.server.shutdown()
        self.thread.join()

    def key_set(self):
        key = jwt.algorithms.RSAAlgorithm.to_jwk(key_named(self.kid).public_key(), as_dict=True)
        return {"keys": [key | {"kid": self.kid, "alg": "RS256"}]}

    def from_tool(self, token, audience):
        key = jwt.PyJWKSet.from_dict(self.tool_keys)[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, key, ["RS256"], audience=audience, issuer=self.client)

    def token(self):
        try:
            self.from_tool(request.form["client_assertion"], f"{self.url}/mod/lti/token.php")
        except KeyError:
            abort(400)
        assert request.form["grant_type"] == "client_credentials"
        self.tokens[token := secrets.token_hex()] = request.form["scope"]
        return {"access_token": token, "token_type": "Bearer", "expires_in": 3600}

    def demand(self, scope):
        if self.tokens.get(request.authorization.token) != scope:
            abort(401)

    def score(self, column):
        self.demand(SCORE)
        assert request.query_string == b"type_id=7"
        assert request.content_type == "application/vnd.ims.lis.v1.score+json"
        score = request.get_json()
        if answer := self.before_score():
            return answer
        place, stamp = (column, score["userId"]), datetime.fromisoformat(score["timestamp"])
        if last := self.stamps.get(place):
            if self.kind == "moodle" and int(stamp.timestamp()) <= int(last.timestamp()):
                abort(409)
            if self.kind == "canvas" and stamp < last:
                abort(400)
        graded = score["gradingProgress"] == "FullyGraded" and "scoreGiven" in score
        self.book[place] = (score["scoreGiven"], score["scoreMaximum"]) if graded else None
        self.stamps[place] = stamp
        self.scores.append(score)
        return "", 200

    def picked(self):
        self.items += self.from_tool(request.form["JWT"], self.issuer)[f"{LINKING}content_items"]
        return "<p>The activity is added."

    def message(self, user, role="Learner", course="c1", link="hw", assignment=None, pick=False):
        claims = {
            "iss": self.issuer,
            "aud": self.client,
            "sub": user,
            "name": user.title(),
            "iat": int(time.time()),
            "exp": int(time.time()) + 600,
            f"{CLAIM}version": "1.3.0",
            f"{CLAIM}deployment_id": "d1",
            f"{CLAIM}roles": [ROLE + role],
            f"{CLAIM}context": {"id": course, "title": f"Course {course}"},
        }
        if pick:
            settings = {
                "deep_link_return_url": f"{self.url}/picked",
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["iframe"],
                "data": "opaque",
            }
            kind = {f"{CLAIM}message_type": "LtiDeepLinkingRequest"}
            return claims | kind | {f"{LINKING}deep_linking_settings": settings}
        column = {"scope": [SCORE], "lineitem": f"{self.url}/columns/{link}/lineitem?type_id=7"}
        return claims | {
            f"{CLAIM}message_type": "LtiResourceLinkRequest",
            f"{CLAIM}resource_link": {"id": link, "title": f"Activity {link}"},
            f"{CLAIM}custom": {"assignment": str(assignment)} if assignment else {},
            "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint": column,
        }

    def signed(self, claims, key=None):
        return jwt.encode(claims, key_named(key or self.kid), "RS256", {"kid": self.kid})

    def login(self, hint="h"):
        return {"iss": self.issuer, "client_id": self.client, "login_hint": hint}

    def page_for(self, claims):
        """The address of a page that launches in a frame, for a real browser."""
        self.hints[hint := secrets.token_hex(4)] = claims
        return f"{self.url}/activity/{hint}"

    def activity(self, hint):
        frame = "<iframe name=tool width=1000 height=700></iframe>"
        target = "_self" if "window" in request.args else "tool"
        return frame + posting(f"{self.tool_url}/lti/login", self.login(hint), target)

    def authorise(self):
        asked = request.args
        assert asked["redirect_uri"] == f"{self.tool_url}/lti/launch"
        token = self.signed(self.hints.pop(asked["login_hint"]) | {"nonce": asked["nonce"]})
        return posting(asked["redirect_uri"], {"id_token": token, "state": asked["state"]})


class School:
    """The site with one LMS registered, driven as a browser would drive it."""

    def __init__(self, world, lms, solve):
        self.world, self.lms, self.solve, self.sender = world, lms, solve, ScoreSender(world.site)
        self.register()
        lms.tool_keys = world.visitor().get("/lti/jwks").json

    def register(self, **more):
        lms = self.lms
        with self.world.db() as db:
            given = {"issuer": lms.issuer}
            platforms.register(db, lms.url, "moodle", lms.client, ["d1"], given, **more)

    def begin(self, client):
        """What the LMS is asked."""
        onward = client.get(client.post("/lti/login", data=self.lms.login()).location)
        return dict(parse_qsl(urlsplit(onward.location).query))

    def form(self, client, claims, key=None):
        asked = self.begin(client)
        token = self.lms.signed({"nonce": asked["nonce"]} | claims, key)
        return {"state": asked["state"], "id_token": token}

    def launch(self, claims, headers=None):
        client = self.world.visitor()
        client.reply = client.post("/lti/launch", data=self.form(client, claims), headers=headers)
        return client

    def enter(self, user, role="Learner", **more):
        client = self.launch(self.lms.message(user, role, **more))
        assert client.reply.status_code == 303, self.world.words(client.reply.text)
        return client

    def set(self, course="c1", **form):
        """An instructor sets an assignment. Returns their browser, and its id."""
        teacher = self.enter("ida", "Instructor", course=course, pick=True)
        new = re.search(r'href="([^"]+/new)"', teacher.get(teacher.reply.location).text)[1]
        usual = {"title": "Tanks", "problem": "tank", "timezone": "UTC", "attempts": "3"}
        usual |= {"opens": "2020-01-01T09:00", "solutions": "closed"}
        return teacher, int(teacher.send(new, **usual | form).location.rpartition("/")[2])

    def picked(self, teacher, assignment):
        """Where the choice is posted, and what it says."""
        page = teacher.send(teacher.reply.location, assignment=assignment).text
        token = re.search(r'name="JWT" value="([^"]+)', page)[1]
        address = unescape(re.search(r'action="([^"]+)', page)[1])
        return address, self.lms.from_tool(token, self.lms.issuer)

    def answer(self, student, assignment, part):
        right = self.solve(student.get(f"/assignments/{assignment}/1").text)[part]
        assert student.send(f"/assignments/{assignment}/1/{part}", answer=right).status_code == 303

    def wait(self, seconds):
        later = self.world.site.clock() + timedelta(seconds=seconds)
        self.world.site.clock = lambda: later

    def deliver(self, after=0):
        self.wait(after)
        self.sender.deliver()
        return self.lms.book


@pytest.fixture
def make_lms():
    made = []

    def make(**settings):
        made.append(Lms(**settings))
        return made[-1]

    yield make
    for lms in made:
        lms.stop()


@pytest.fixture
def make_school(world, make_lms, solve, monkeypatch):
    own = key_named("the site's")
    monkeypatch.setattr(signing_keys, "_new_key", lambda: own)
    return lambda **settings: School(world, make_lms(**settings), solve)


@pytest.fixture
def school(make_school):
    return make_school()
