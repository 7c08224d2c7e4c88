"""What a part should come to, given the student's own wrong answers to earlier parts.

One slip costs one part. `carries` works the problem again along each route that the earlier answers
allow: straight on from them, with a known mistake, or with a slip in a step that nobody asked for,
which `hidden_slips` finds. `objections` says when a match must still earn nothing.
"""
