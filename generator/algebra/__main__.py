"""Reads a request a line, and answers with its progress and then a plan or a fault."""

import signal
import sys

from generator import codec
from generator.algebra.planner import make_plan
from generator.errors import TemplateError
from generator.plan.worker import Reply, Request


class _Conversation:
    subject = "laws"

    def send(self, reply: Reply) -> None:
        self.subject = reply.subject
        sys.stdout.buffer.write(codec.encode(reply) + b"\n")
        sys.stdout.buffer.flush()

    def answer(self, request: Request) -> Reply:
        try:
            return Reply(plan=make_plan(request, lambda subject: self.send(Reply(subject))))
        except TemplateError as error:
            return Reply(error.subject, None, error.cause, error.mend)
        except Exception:  # SymPy has no one family of errors, and words them in its own names.
            cause = "the algebra cannot work this out"
            return Reply(self.subject, None, cause, "Split the law into simpler ones.")


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent process stops this one.
    conversation = _Conversation()
    conversation.send(Reply())
    for line in sys.stdin.buffer:
        conversation.send(conversation.answer(codec.decode(line, Request)))


if __name__ == "__main__":
    main()
