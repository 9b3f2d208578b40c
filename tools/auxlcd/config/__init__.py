# SPDX-License-Identifier: GPL-2.0
"""The Raspberry Pi's config.txt."""
