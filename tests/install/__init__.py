# SPDX-License-Identifier: GPL-2.0
"""Install auxlcd in clean roots, and boot the result."""
