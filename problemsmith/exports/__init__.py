"""Exports an exam to an LMS, and re-marks what students typed there.

`pools` makes a `Quiz`, the record of every variant. `tasks` restates each part as boxes and
options, which any LMS can mark. A module for each target, listed in `targets`, writes those out
and warns of whatever its format cannot hold.
"""
