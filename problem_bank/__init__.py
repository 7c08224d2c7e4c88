"""The built-in bank: `laws/`, and one YAML file a problem in folders by topic."""

from pathlib import Path

ROOT = Path(__file__).parent
