"""Answering a variant part by part, and choosing what to practise next.

The drill and the site share all of it but `progress_file` and `terminal`, which are the drill's.
"""
