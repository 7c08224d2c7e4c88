"""Ways in: an instructor's password or invitation, and a student's personal link."""

import re

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import TooManyRequests

from generator.errors import InputError
from generator.language.message import Message
from problemsmith.web import sessions
from problemsmith.web.language import page_text
from problemsmith.web.pages import forms
from problemsmith.web.site import db, now
from problemsmith.web.store import courses, people
from problemsmith.web.store.tables import Person

pages = Blueprint("accounts", __name__)
# Tries allowed in a window. Someone guessing a password is locked out long before its owner is.
_FOR_A_NAME_AT_AN_ADDRESS = 10
_FOR_A_NAME = 100
_FOR_AN_ADDRESS = 200


def _authenticated(login: str, password: str) -> Person:
    """Each try is counted before it is checked, and taken off again if it was right."""
    name, address = login.strip().casefold(), request.remote_addr
    limits = {
        f"both {address} {name}": _FOR_A_NAME_AT_AN_ADDRESS,
        f"address {address}": _FOR_AN_ADDRESS,
        f"name {name}": _FOR_A_NAME,
    }
    over = any(people.count_sign_in(db(), key, now()) > most for key, most in limits.items())
    db().commit()
    if over:
        message = "There have been too many wrong passwords. Try again in a quarter of an hour."
        raise TooManyRequests(message, retry_after=people.SIGN_IN_WINDOW.seconds)
    if not (who := people.authenticate(db(), login, password)):
        raise InputError("the user name or the password is wrong")
    for key in limits:
        people.count_sign_in(db(), key, now(), -1)
    db().commit()
    return who


@pages.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    if request.method == "POST":
        with forms.faults_shown():
            form, wanted = request.form, request.args.get("next", "")
            sessions.sign_in(_authenticated(form.get("login", ""), form.get("password", "")))
            ours = re.fullmatch(r"(/[\w.-]+)+/?", wanted, re.ASCII)
            return redirect(wanted if ours else url_for("courses.home"), 303)
    page = render_template("accounts/sign-in.html", is_set_up=people.has_accounts(db()))
    return page, forms.status()


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    sessions.sign_out()
    return redirect(url_for("practice.home"), 303)


def _new_password() -> str:
    if request.form.get("password") != request.form.get("again"):
        raise InputError("the two passwords differ", "Type them again.")
    return request.form.get("password", "")


@pages.route("/invitation/<token>", methods=["GET", "POST"])
def invitation(token: str) -> ResponseReturnValue:
    if not (invited := people.invitation(db(), token, now())):
        abort(404, "This link has been used, or has expired. Ask for another.")
    known = db().get(Person, invited.person_id) if invited.person_id else None
    if request.method == "POST":
        with forms.faults_shown():
            name, login = (
                forms.line("name", "your name", needed=not known),
                request.form.get("login", ""),
            )
            sessions.sign_in(people.accept(db(), invited, name, login, _new_password()))
            return redirect(url_for("courses.home"), 303)
    return render_template("accounts/invitation.html", known=known), forms.status()


def _account_holder() -> Person:
    if not (who := sessions.instructor()).login:
        abort(403, "You sign in through your LMS, so you have no account to manage here.")
    return who


@pages.route("/account", methods=["GET", "POST"])
def account() -> ResponseReturnValue:
    who = _account_holder()
    if request.method == "POST":
        with forms.faults_shown():
            _authenticated(who.login or "", request.form.get("current", ""))
            sessions.sign_in(people.with_password(who, people.password_hash(_new_password())))
            forms.done("Your password is changed, and your other sessions have ended.")
            return redirect(url_for(".account"), 303)
    return render_template("accounts/account.html", link=None), forms.status()


@pages.post("/account/invitation")
def invite() -> str:
    _account_holder()
    link = url_for(".invitation", token=people.invite(db(), now()), _external=True)
    db().commit()
    return render_template("accounts/account.html", link=link)


@pages.route("/enter/<token>", methods=["GET", "POST"])
def enter(token: str) -> ResponseReturnValue:
    """Opening the link only shows a button, so that a mail scanner signs nobody in."""
    if not (member := courses.with_link(db(), token)):
        abort(404, page_text(Message("site-link-does-not-work")))
    if request.method == "POST":
        sessions.sign_in(db().get_one(Person, member.person_id))
        return redirect(url_for("student.home"), 303)
    return render_template("accounts/enter.html", member=member)
