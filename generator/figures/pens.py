"""The pens that figures share. Curves differ in dash as well as colour, for a grey photocopy."""

from generator.markup.scene import Pen

BLACK, BLUE, RED, GREEN, GREY = "111111", "1756a9", "b3401a", "1d7044", "555555"
_WATER = "d3e6f7"

OUTLINE = Pen(width=0.4)
THIN = Pen(width=0.18)
GUIDE = Pen(GREY, 0.18, (1.2, 0.9))
LEVEL = Pen(BLUE, 0.25)
GRID = Pen("a9a9a9", 0.15, faint=True)
FINE_GRID = Pen("d6d6d6", 0.1, faint=True)
WATER = Pen("", fill=_WATER, faint=True)
SHADE = Pen("", fill="e8f0fa", faint=True)
METAL = Pen(width=0.3, fill="c4c4c4")
HOLLOW = Pen(width=0.3, fill="ffffff")
FULL = Pen(width=0.4, fill=_WATER)
ROD = Pen(width=0.8)
PIPE_WALL = Pen(width=3.6)
PIPE_BORE = Pen(_WATER, 2.8)
CURVES = (
    Pen(BLUE, 0.45),
    Pen(RED, 0.45, (2.6, 0.9)),
    Pen(GREEN, 0.45, (2.6, 0.8, 0.5, 0.8)),
    Pen(BLACK, 0.45, (0.8, 0.7)),
    Pen(BLACK, 0.45),
)
