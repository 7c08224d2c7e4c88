"""The base of every object that passes between stages or is stored."""

import msgspec


class Frozen(msgspec.Struct, frozen=True, omit_defaults=True):
    """Immutable, and validated when decoded. A stored field's default must never change."""
