"""One marker for each kind of part."""
