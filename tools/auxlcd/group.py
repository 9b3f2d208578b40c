# SPDX-License-Identifier: GPL-2.0
"""The group whose members may use the panels."""

from .system import attempt

GROUP = "auxlcd"


def exists() -> bool:
    return attempt("getent", "group", GROUP)[0]


def is_member(user: str) -> bool:
    """From the next login on. Root needs no group."""
    return user == "root" or GROUP in attempt("id", "-nG", user)[1].split()


def is_in_force() -> bool:
    """For this process, which has the groups that its user had at login."""
    return GROUP in attempt("id", "-nG")[1].split()
