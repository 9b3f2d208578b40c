# SPDX-License-Identifier: GPL-2.0
"""auxlcd setup"""
