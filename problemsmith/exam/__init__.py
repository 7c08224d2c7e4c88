"""From an exam file and a roster to issued papers."""
