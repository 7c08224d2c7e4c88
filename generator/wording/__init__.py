"""One format-neutral document, and the wording of questions and solutions in it."""
