"""LTI 1.3: an LMS signs its people in, links to assignments, and is sent their marks.

A launch passes through `logins` (one use of one nonce, in one browser), `launches` (the signed
message) and `admission` (who that is here). A change of marks is written to `outbox` in its own
transaction, and `courier` delivers it. Every call to an LMS is made through `calls`.
"""

from flask import Flask

from problemsmith.web.lti import choosing, entering, logins, marks, offering, outbox
from problemsmith.web.lti.score_sender import ScoreSender
from problemsmith.web.site import Job, db, now, site_of


def install(app: Flask) -> None:
    for module in (offering, entering, choosing, marks):
        app.register_blueprint(module.pages)
    site = site_of(app)
    site.listeners.append(outbox.enqueue)
    site.jobs += [Job(ScoreSender(site).deliver, seconds=2), Job(_sweep, seconds=600)]


def _sweep() -> None:
    logins.sweep(db(), now())
    db().commit()
