"""Marks a class against its issued record, and writes the results."""
