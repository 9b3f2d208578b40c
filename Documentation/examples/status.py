#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show the Pi's name, the time and how full its SD card is, every second.

usage: status.py [/dev/lcdN]
"""

import os
import shutil
import sys
import time

with open(sys.argv[1] if sys.argv[1:] else "/dev/lcd0", "w", encoding="utf-8") as lcd:
    columns = os.get_terminal_size(lcd.fileno()).columns
    while True:
        disk = shutil.disk_usage("/")
        top = os.uname().nodename[:columns]
        bottom = f"{time.strftime('%H:%M:%S')} SD{disk.used / disk.total:5.0%}"

        # \f starts a new screen. Without flush=True, Python would keep the text back.
        print(f"\f{top}\n{bottom}", file=lcd, flush=True)
        time.sleep(1)
