# SPDX-License-Identifier: GPL-2.0
"""Run each test_* of the modules here on a fresh made-up Pi, and print TAP."""

import re
import sys
import traceback
from fnmatch import fnmatch

from . import config, doctor, documents, pictures, setup
from .pi import Pi


def main(pattern="*"):
    tests = {f"{module.__name__.rpartition('.')[2]}: {name[5:].replace('_', ' ')}": test
             for module in (config, setup, doctor, pictures, documents)
             for name, test in vars(module).items() if name.startswith("test_")}
    tests = {name: test for name, test in tests.items() if fnmatch(name, pattern)}
    print(f"1..{len(tests)}")
    for number, (name, test) in enumerate(tests.items(), 1):
        try:
            test(Pi())
            print(f"ok {number} - {name}", flush=True)
        except Exception:
            print(re.sub("(?m)^", "# ", traceback.format_exc()))
            print(f"not ok {number} - {name}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
