"""Draws fair variants from a plan, and gives each part its key and tolerance."""
