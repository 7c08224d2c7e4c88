"""Reading the files that people write: their encodings, and YAML with line numbers."""
