"""The Jinja files that lay out papers, solutions and pages."""

from pathlib import Path

ROOT = Path(__file__).parent
