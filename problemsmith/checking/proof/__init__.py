"""A second opinion on every key, from the laws as their author wrote them.

Nothing here uses the algebra, the plan's steps or the solver's search for roots. The laws are put
in order afresh, and solved numerically by Newton's method from many starts.
"""
