# SPDX-License-Identifier: GPL-2.0
"""Text from which a user can tell a panel's size."""

from ..model import Size


def ruler(columns: int) -> str:
    """Each number ends in the column that it names."""
    return "".join(f"{column:->4}" for column in range(4, 44, 4))[:columns]


def ruler_rows(size: Size) -> list[str]:
    return [ruler(size.columns), *["=" * size.columns] * (size.rows - 1)]


def ruler_on(size: Size) -> str:
    """What a glass of this size makes of the ruler."""
    half = size.columns // 2
    top = ruler(half) + "=" * half if size.split else ruler(size.columns)
    return f"{size.rows} row{'s' * (size.rows > 1)}, and the top one is {top}"


def frame(size: Size) -> list[str]:
    """Every row has its number, and reaches both edges."""
    return [f"[{f'row {row}':.^{size.columns - 2}}]" for row in range(1, size.rows + 1)]
