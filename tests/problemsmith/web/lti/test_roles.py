import pytest

from problemsmith.web.lti.roles import role_in_course

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
LIS = "http://purl.imsglobal.org/vocab/lis/v2/"


@pytest.mark.parametrize(
    ("role", "here"),
    [
        (f"{LIS}membership/Instructor#TeachingAssistant", "instructor"),
        (f"{LIS}membership/Instructor#TeachingAssistantSection", "instructor"),
        (f"{LIS}membership/Instructor#Grader", "instructor"),
        (f"{LIS}membership/Administrator#Support", "instructor"),
        (f"{LIS}membership#TeachingAssistant", "instructor"),
        ("Instructor", "instructor"),
        ("Learner", "student"),
        (f"{LIS}membership/Learner#NonCreditLearner", "student"),
        (f"{LIS}membership/Learner#Instructor", "student"),
        (f"{LIS}membership/Mentor#Tutor", None),
        (f"{LIS}membership#ContentDeveloper", None),
        (f"{LIS}institution/person#Instructor", None),
        (f"{LIS}system/person#Administrator", None),
        (f"{LIS}person#Administrator", None),
        ("https://lms.example/membership#Instructor", None),
        ("", None),
    ],
)
def test_a_sub_role_counts_as_its_principal_role_and_only_in_the_course(role, here):
    assert role_in_course([role]) == here


def test_an_assistant_with_only_a_sub_role_sees_the_results_and_is_not_a_student(school):
    teacher, number = school.set()
    roles = {f"{CLAIM}roles": [f"{LIS}membership/Instructor#TeachingAssistant"]}
    assistant = school.launch(school.lms.message("tariq", assignment=number) | roles)
    assert assistant.reply.location == f"/teach/assignments/{number}"
    page = teacher.read("/teach/courses/1")
    assert "Students 0" in page and "Instructors Ida, Tariq" in page


def test_the_name_of_a_variable_is_not_taken_for_a_students_id_name_or_email(school):
    teacher, number = school.set()
    unfilled = {f"{CLAIM}lis": {"person_sourcedid": "$Person.sourcedId"}}
    for user, more in [
        ("asha", {"email": "asha@example.edu"}),
        ("ben", {"email": "$Person.email.primary", "name": "$Person.name.full"}),
    ]:
        school.launch(school.lms.message(user, assignment=number) | unfilled | more)
    page = teacher.read("/teach/courses/1")
    assert "Asha asha@example.edu From the LMS" in page and "ben ben From the LMS" in page
    assert "$" not in page
