"""LTI 1.3: an LMS signs its people in, links to assignments, and is sent their marks.

An LMS is entered in `platforms`, by hand or through `invitations` and `dynamic_registration`.

A launch passes through `logins` (which lets a nonce be used once, in one browser), `launches`
(which checks the signed message) and `admission` (which finds the person and course here). A
change of marks is written to `outbox` in the same transaction, `score_sender` delivers it, and
`score_checker` reads it back. `rosters` fetches a course's students before they launch.

`signing_keys` are ours, and `key_rotation` moves each LMS to the newest. `platform_keys` are
theirs. Every call to an LMS is made through `calls`. The routes are in `pages.lti`.
"""
