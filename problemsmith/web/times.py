"""Times as people type and read them, in an assignment's time zone."""

from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from babel.dates import format_datetime

from generator.errors import InputError, suggest
from generator.language.locale import Locale


@cache
def zone_names() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def checked_zone(name: str) -> str:
    if name.strip() not in zone_names():
        mend = suggest(name, zone_names(), "Write it as Europe/London or Asia/Kolkata.")
        raise InputError(f"there is no time zone '{name}'", mend)
    return name.strip()


def read_time(text: str, zone: str) -> datetime | None:
    """A time that comes twice, as the clocks go back, is the later one."""
    if not text.strip():
        return None
    try:
        local = datetime.fromisoformat(text.strip())
    except ValueError:
        local = None
    if local is None or local.tzinfo or ":" not in text or not 2000 <= local.year <= 2200:
        raise InputError(f"'{text}' is not a date and time", "Write it as 2031-03-14 17:00.")
    moment = local.replace(tzinfo=ZoneInfo(zone), fold=1).astimezone(UTC)
    if moment.astimezone(ZoneInfo(zone)).replace(tzinfo=None) != local:
        cause = f"the clocks in {zone} skip {local:%H:%M} on that day"
        raise InputError(cause, "Choose an hour earlier or later.")
    return moment


def typed(moment: datetime | None, zone: str) -> str:
    """As the value of a form's field for a date and time."""
    return f"{moment.astimezone(ZoneInfo(zone)):%Y-%m-%dT%H:%M}" if moment else ""


def shown(moment: datetime, zone: str, locale: Locale) -> str:
    """`Mon 10 Mar 2031, 17:00 GMT`, with the day and the month in the locale's language."""
    local = moment.astimezone(ZoneInfo(zone))
    name = local.tzname() or ""
    when = format_datetime(local, "EEE d MMM y, HH:mm", locale=locale.language)
    return f"{when} {name}" if name.isalpha() else f"{when} UTC{name}"
