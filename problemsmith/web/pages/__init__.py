"""The routes, a blueprint to a file."""
