"""Puts a class's totals into the gradebook that the instructor exported from an LMS."""
