"""What all of the schema shares."""

from typing import TypeVar

import msgspec

# `records.parts` declares the kinds of part. The structs that hold some take them as parameters.
AskT = TypeVar("AskT")
PartT = TypeVar("PartT")


class Stored(msgspec.Struct, frozen=True, omit_defaults=True, gc=False):
    """A field that has its default is left out, so a default must never change."""
