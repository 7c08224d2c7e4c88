"""LTI 1.3: an LMS signs its people in, links to assignments, and is sent their marks.

A launch passes through `logins` (which lets a nonce be used once, in one browser), `launches`
(which checks the signed message) and `admission` (which finds the person and course here). A
change of marks is written to `outbox` in the same transaction, and `score_sender` delivers it.
Every call to an LMS is made through `calls`. The routes are in `pages.lti`.
"""
