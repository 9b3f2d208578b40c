# SPDX-License-Identifier: GPL-2.0
"""Building for, and booting, each supported kernel."""
