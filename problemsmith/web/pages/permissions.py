"""Checks that an instructor teaches a course. Anyone else's course is answered with a 404."""

from flask import abort

from problemsmith.web import sessions
from problemsmith.web.site import db
from problemsmith.web.store import courses
from problemsmith.web.store.tables import Assignment, Course, Member, Role


def own_course(course_id: int) -> Course:
    member = courses.membership(db(), course_id, sessions.instructor().id, Role.INSTRUCTOR)
    return member.course if member else abort(404)


def own_assignment(assignment_id: int) -> Assignment:
    sessions.instructor()
    assignment = db().get(Assignment, assignment_id) or abort(404)
    own_course(assignment.course_id)
    return assignment


def student_in(course_id: int, member_id: int) -> Member:
    member = db().get(Member, member_id)
    if not (member and member.course_id == course_id and member.role == Role.STUDENT):
        abort(404)
    return member
