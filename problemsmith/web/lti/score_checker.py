"""Reads each delivered score back, since an LMS may accept one and go on showing another.

Moodle does so once a grade has been typed or imported into the column, or the column is locked.
"""

from datetime import datetime, timedelta

import msgspec
from msgspec import Struct
from sqlalchemy import ColumnElement, func, select, update
from sqlalchemy.orm import Session

from problemsmith.web.lti import admission
from problemsmith.web.lti.calls import JSON_FAULTS, UNREADABLE, CallError, StatusError, with_query
from problemsmith.web.lti.scopes import RESULT_SCOPE
from problemsmith.web.lti.services import Connector, Connectors
from problemsmith.web.lti.tables import Link, Score
from problemsmith.web.site import Site
from problemsmith.web.store.database import session_on
from problemsmith.web.store.tables import Member, Person

_AGAIN = timedelta(hours=1)
_ROUNDING = 0.0051
"""An LMS may keep only two decimals of its own marks."""
_MEDIA_TYPE = "application/vnd.ims.lis.v2.resultcontainer+json"


class _Result(Struct, frozen=True, rename="camel"):
    user_id: str | int
    result_score: float | None = None
    result_maximum: float | None = None


class ScoreChecker:
    def __init__(self, site: Site) -> None:
        self._site, self._connectors = site, Connectors(lambda: site.clock())

    def check(self) -> None:
        """Checks all that is due. What fails gets one try, so as not to hold up the rest."""
        failing_platforms, failing_links = set[int](), set[int]()
        while True:
            with session_on(self._site.engine) as db:
                score = _claim(db, self._site.clock(), failing_platforms, failing_links)
                if not score:
                    return
                link = db.get_one(Link, score.link_id)
                try:
                    self._check(db, link, score)
                except StatusError:
                    failing_links.add(link.id)
                except CallError:
                    failing_platforms.add(link.platform_id)

    def _check(self, db: Session, link: Link, score: Score) -> None:
        connector = self._connectors.to(db, link.platform)
        user = admission.user_id(db.get_one(Person, db.get_one(Member, score.member_id).person_id))
        row = update(Score).filter_by(link_id=link.id, member_id=score.member_id)
        unchanged = row.filter_by(revision=score.revision, stamp=score.stamp)
        db.commit()  # no connection is held while the LMS is waited for
        try:
            shown = _shown_instead(score, _result(connector, link.line_item or "", user))
        except StatusError as error:
            if error.status not in (403, 404):
                raise
            shown = None  # the column has gone or is closed to us, so there is no more to learn
        if shown:
            db.execute(unchanged.values(shown_instead=shown))
        else:
            db.execute(unchanged.values(shown_instead=None, check_due=None))
        db.commit()


def _claim(
    db: Session, now: datetime, skip_platforms: set[int], skip_links: set[int]
) -> Score | None:
    """Commits the time of the next check, which stands unless this one finds the mark right."""
    ready = (Score.check_due <= now, Score.due.is_(None))
    waiting = select(Score.link_id, Score.member_id).join(Link).order_by(Score.check_due)
    waiting = waiting.where(*ready, Link.readable, Link.platform_id.not_in(skip_platforms))
    waiting = waiting.where(Link.id.not_in(skip_links))
    while found := db.execute(waiting.limit(1)).first():
        lease = update(Score).filter_by(**found._asdict()).where(*ready)
        score: Score | None = db.scalar(lease.values(check_due=now + _AGAIN).returning(Score))
        db.commit()
        if score:
            return score
    return None


def _result(connector: Connector, line_item: str, user: str) -> _Result:
    path, mark, query = line_item.partition("?")
    url = with_query(f"{path.rstrip('/')}/results{mark}{query}", user_id=user)
    reply = connector.get(RESULT_SCOPE, url, _MEDIA_TYPE)
    try:
        results = msgspec.json.decode(reply.content, type=list[_Result], strict=False)
    except JSON_FAULTS:
        raise CallError(UNREADABLE) from None
    own = [each for each in results if str(each.user_id) == user]
    if results and not own:  # the LMS ignored the filter, and theirs may be on another page
        raise CallError(UNREADABLE)
    return own[0] if own else _Result(user)


def _shown_instead(score: Score, result: _Result) -> str | None:
    """What the LMS has, in words, if it is not the total that we sent."""
    ours = score.total / score.out_of if score.total is not None and score.out_of else None
    if result.result_score is None:
        return None if ours is None else "no mark"
    maximum = result.result_maximum or 1
    if ours is not None and abs(result.result_score - ours * maximum) <= _ROUNDING:
        return None
    return f"{round(result.result_score, 2):g} of {round(maximum, 2):g}"


def check_now(db: Session, link: Link, now: datetime) -> None:
    db.execute(update(Score).filter_by(link_id=link.id, due=None).values(check_due=now))


def count_differing(db: Session, which: ColumnElement[bool]) -> int:
    """How many delivered scores for these links the LMS does not show."""
    counted = select(func.count(Score.shown_instead)).join(Link)
    return db.execute(counted.where(which, Score.due.is_(None))).scalar_one()
