# SPDX-License-Identifier: GPL-2.0
"""Sphinx's settings for the manual."""

project = "auxlcd"
highlight_language = "none"
html_show_copyright = False
