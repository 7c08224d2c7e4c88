"""A student's fault, as opposed to an author's, which is an `InputError`."""

from generator.language.locale import ENGLISH
from generator.language.message import Message


class UnreadableError(Exception):
    """A typed answer cannot be read. Its messages are for the student."""

    def __init__(self, *messages: Message | str) -> None:
        super().__init__(*messages)
        self.messages = messages

    def __str__(self) -> str:
        return ENGLISH.sentences(self.messages)
