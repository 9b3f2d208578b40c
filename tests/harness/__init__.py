# SPDX-License-Identifier: GPL-2.0
"""Build the modules, boot them in QEMU and judge what the guest reports."""
