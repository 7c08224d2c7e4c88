"""Reads the pieces of a template from YAML into frozen objects. None of its text is run."""
