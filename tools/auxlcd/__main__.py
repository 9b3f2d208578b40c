# SPDX-License-Identifier: GPL-2.0
"""Run one subcommand, and turn whatever stops it into a message."""

import importlib
import io
import os
import signal
import sys

from .options import parser
from .system import Failure

# Each is imported only when it runs, since a Pi Zero takes its time over that.
MODULES = {"setup": ".setup.command", "doctor": ".doctor.command", "list": ".listing",
           "show": ".show"}


def _run(words: list[str]) -> int:
    if words[:1] == ["console"]:
        os.execvp("auxlcd-console", ["auxlcd-console", *words[1:]])

    options = parser().parse_args(words or ["--help"])
    status: int = importlib.import_module(MODULES[options.command], __package__).main(options)
    sys.stdout.flush()
    return status


def main() -> int:
    os.environ["PATH"] = os.environ.get("PATH", os.defpath) + ":/usr/sbin:/sbin"
    # Setup must tidy up after a lost connection just as after Ctrl+C.
    for number in (signal.SIGHUP, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace", line_buffering=True)

    try:
        return _run(sys.argv[1:])
    except KeyboardInterrupt:
        print("\nauxlcd: interrupted", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Failure as failure:
        print(f"auxlcd: {failure}", file=sys.stderr)
    except OSError as error:
        print(f"auxlcd: {error.filename or 'error'}: {error.strerror}", file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main())
