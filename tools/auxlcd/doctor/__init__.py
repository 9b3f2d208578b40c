# SPDX-License-Identifier: GPL-2.0
"""auxlcd doctor. Each check yields the faults that it finds."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    text: str
    remedy: str = ""  # a command, unless the text has one


class CannotCheck(Exception):
    """The check does not apply here, or needs root."""
