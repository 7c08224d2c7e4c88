"""Copies each field between the schema and the classes that we compute with.

`store_x` gives an object's stored form, and `load_x` the reverse. Every field is named here, so
mypy points to the two lines that a rename must change. Numbers pass through as they are, since
`1` and `1.0` are different bytes.
"""
