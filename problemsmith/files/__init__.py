"""Changes folders so that nothing is lost, however commands overlap, fail or are killed."""

from problemsmith.files.turns import taking_turn
from problemsmith.files.writing import Content, Files, all_or_nothing, write_file, write_folder

__all__ = ["Content", "Files", "all_or_nothing", "taking_turn", "write_file", "write_folder"]
