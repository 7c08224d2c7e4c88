"""`lti` and the commands that begin with `lti-`, for the site's administrator."""

from datetime import UTC, datetime
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from generator.errors import InputError
from problemsmith.cli.options import warn
from problemsmith.cli.site import LOCAL_URL, Data, Database, Url, open_database

if TYPE_CHECKING:
    from sqlalchemy.orm import Session

    from problemsmith.web.lti.tables import Platform


class Kind(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"
    BRIGHTSPACE = "brightspace"
    BLACKBOARD = "blackboard"
    OTHER = "other"


Address = Annotated[str, typer.Argument(help="The LMS's address, as its users see it.")]
Zone = Annotated[str, typer.Option(metavar="ZONE", help="For its new courses.")]
Origins = Annotated[
    list[str] | None, typer.Option(metavar="URL", help="Another host of it. May be repeated.")
]
ClientId = Annotated[str, typer.Option(metavar="ID", help="The id that the LMS gave this site.")]
Issuer = Annotated[str | None, typer.Option(metavar="URL", help="The LMS's platform id.")]


def _described(db: "Session", platform: "Platform") -> str:
    from problemsmith.web.lti import outbox, signing_keys
    from problemsmith.web.lti.tables import Link

    waiting, failing = outbox.undelivered(db, Link.platform_id == platform.id)
    key = "the newest"
    if signing_keys.key_for(db, platform).number != signing_keys.newest(db).number:
        key = "an old one, until this LMS accepts the newest"
    return (
        f"{platform.origins[0]}\n"
        f"  Issuer       {platform.issuer}\n"
        f"  Client id    {platform.client_id}\n"
        f"  Deployments  {', '.join(platform.deployments) or 'any'}\n"
        f"  Origins      {', '.join(platform.origins)}\n"
        f"  Time zone    {platform.timezone}\n"
        f"  Signing key  {key}\n"
        f"  Marks        {waiting} waiting, of which {failing} failing"
    )


def lti(data: Data = None, url: Url = None, database: Database = None) -> None:
    """Show the addresses that an LMS needs, and each LMS that is registered."""
    with open_database(data, database) as db:
        from problemsmith.web.lti import invitations, platforms
        from problemsmith.web.settings import public_url

        site = public_url(url or LOCAL_URL)
        listed = platforms.site_addresses(site) | {"These, with the public key": f"{site}/lti/"}
        typer.echo("\n".join(f"{name:<45}{address}" for name, address in listed.items()) + "\n")
        described = "\n".join(_described(db, each) for each in platforms.find(db))
        typer.echo(described or "No LMS is registered. `problemsmith lti-invite` invites one.")
        for each in invitations.all_open(db, datetime.now(UTC)):
            typer.echo(f"{each.origins[0]} is invited until {each.expires:%Y-%m-%d %H:%M} UTC.")


def lti_invite(
    address: Address,
    kind: Annotated[Kind, typer.Option(help="Allows its maker's shared hosts too.")] = Kind.OTHER,
    timezone: Zone = "UTC",
    origin: Origins = None,
    data: Data = None,
    url: Url = None,
    database: Database = None,
) -> None:
    """Print the one address that an LMS's administrator pastes to register this site."""
    with open_database(data, database) as db:
        from problemsmith.web.lti import invitations
        from problemsmith.web.settings import public_url

        site = public_url(url or LOCAL_URL)
        token = invitations.invite(db, address, kind, origin or (), timezone, datetime.now(UTC))
        db.commit()
    typer.echo(f"{site}/lti/register/{token}")
    if not url:
        warn(f"no other machine can reach {LOCAL_URL}. Give the site's address with --url.")
    days = invitations.LIFE.days
    typer.echo(f"It works once, within {days} days. Give it to the LMS's administrator.", err=True)


def lti_rotate_key(
    now: Annotated[
        bool, typer.Option("--now", help="Withdraw the old key at once, as after a leak.")
    ] = False,
    data: Data = None,
    database: Database = None,
) -> None:
    """Make a new signing key. Each LMS moves to it once it accepts it."""
    with open_database(data, database) as db:
        from problemsmith.web.lti import signing_keys

        signing_keys.rotate(db, datetime.now(UTC), withdraw_old=now)
        db.commit()
    if now:
        typer.echo("The old key is withdrawn. Marks wait until an LMS accepts the new one.")
    else:
        typer.echo("The new key is published. `problemsmith lti` shows which key each LMS is on.")
    typer.echo("If an LMS was given a pasted key, paste the new one from the site's page /lti/.")


def lti_add(
    address: Address,
    client_id: ClientId,
    deployment: Annotated[
        list[str], typer.Option(metavar="ID", help="A deployment id. May be repeated.")
    ],
    kind: Annotated[Kind, typer.Option(help="Fills in the issuer and the URLs.")] = Kind.OTHER,
    timezone: Zone = "UTC",
    issuer: Issuer = None,
    login_url: Annotated[
        str | None, typer.Option(metavar="URL", help="Its authentication request URL.")
    ] = None,
    token_url: Annotated[
        str | None, typer.Option(metavar="URL", help="Its access token URL.")
    ] = None,
    keys_url: Annotated[str | None, typer.Option(metavar="URL", help="Its keyset URL.")] = None,
    audience: Annotated[
        str | None, typer.Option(metavar="URL", help="Its OAuth 2 audience, if not the token URL.")
    ] = None,
    origin: Origins = None,
    data: Data = None,
    database: Database = None,
) -> None:
    """Register an LMS for LTI 1.3, or replace its settings. A running site sees it at once."""
    given = {"issuer": issuer, "audience": audience}
    given |= {"login_url": login_url, "token_url": token_url, "keys_url": keys_url}
    with open_database(data, database) as db:
        from problemsmith.web.lti.platforms import register

        made = register(db, address, kind, client_id, deployment, given, origin or (), timezone)
        db.commit()
        typer.echo(f"Registered {_described(db, made)}")


def lti_remove(
    client_id: ClientId, issuer: Issuer = None, data: Data = None, database: Database = None
) -> None:
    """Stop taking launches from an LMS, and sending it marks. Its courses' work is kept."""
    with open_database(data, database) as db:
        from problemsmith.web.lti import platforms

        found = platforms.find(db, issuer, client_id)
        if not found:
            raise InputError("no such LMS is registered", "`problemsmith lti` lists them.")
        if len(found) > 1:
            raise InputError("several LMSs have this client id", "Give --issuer too.")
        described = _described(db, found[0])
        db.delete(found[0])
        db.commit()
        typer.echo(f"Removed {described}")
