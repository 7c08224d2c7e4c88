"""A student's fault, as opposed to an author's, which is an `InputError`."""

from generator.language.locale import ENGLISH
from generator.language.message import Message
from grader.verdict import Mark, Verdict


class UnreadableError(Exception):
    """A typed answer cannot be read. Its messages are for the student."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    @property
    def mark(self) -> Mark:
        return Mark(Verdict.UNREADABLE, 0, self.messages)

    def __str__(self) -> str:
        return ENGLISH.sentences(self.messages)
