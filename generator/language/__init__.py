"""What a student reads, apart from the language and the decimal mark in which they read it.

Code says what it means with a `Message`: an id and its arguments. At the edge, a `Locale` words it
from a catalogue in `templates/messages`, and prints its numbers.
"""
