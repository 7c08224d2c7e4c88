"""Compares a parsed answer with a key."""
