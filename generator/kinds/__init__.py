"""The kinds of part. Each module loads one kind, gives it its key and words its answer.

Its other half, which parses and marks an answer, is the module of the same name in `grader.kinds`.
"""
