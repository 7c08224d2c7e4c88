"""A figure as PNG."""

import typst

from generator.markup.blocks import Picture
from generator.render.typst import image


def png(picture: Picture, dots_per_inch: float = 192) -> bytes:
    """Lettered in Typst's own fonts, so that it is the same on every machine."""
    source = f"#set page(width: auto, height: auto, margin: 0pt)\n#{image(picture)}"
    compiler = typst.Compiler(source.encode(), font_paths=typst.Fonts(include_system_fonts=False))
    data = compiler.compile(format="png", ppi=dots_per_inch)
    assert isinstance(data, bytes)
    return data
