"""What `check` does: tries a template as its author and its students would."""
