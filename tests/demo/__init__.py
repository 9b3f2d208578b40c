# SPDX-License-Identifier: GPL-2.0
"""Three simulated panels, drawn in the terminal or as a picture."""
