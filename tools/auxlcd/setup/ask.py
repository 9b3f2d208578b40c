# SPDX-License-Identifier: GPL-2.0
"""Questions. Each names the flag that answers it in a script."""

import sys
import textwrap
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from ..system import Failure

T = TypeVar("T")


def say(text: str) -> None:
    print("\n" + textwrap.fill(text, 79, break_long_words=False, break_on_hyphens=False))


@dataclass(frozen=True)
class Asker:
    take_defaults: bool

    def ask(self, question: str, flag: str, parse: Callable[[str], T | None], hint: str,
            default: str | None = None) -> T:
        """Ask until `parse` makes something of the answer. Enter alone gives the default."""
        if self.take_defaults:
            answer = parse(default) if default is not None else None
            if answer is None:
                raise Failure(f"--yes cannot answer \"{question}\" Give {flag}.")
            return answer

        while True:
            print(f"{question} [{default}] " if default else f"{question} ", end="", flush=True)
            line = sys.stdin.buffer.readline().decode(errors="replace")
            if not line or not sys.stdin.isatty():
                print(line.strip())
            if not line:
                raise Failure(f"there was no answer. In a script, give {flag}.")
            answer = parse(line.strip().lower() or default or "")
            if answer is not None:
                return answer
            print(f"Please type {hint}.")

    def confirm(self, question: str, flag: str = "--yes") -> bool:
        answers = {"y": True, "yes": True, "n": False, "no": False}
        return self.ask(question, flag, answers.get, "yes or no", "yes")

    def number(self, question: str, flag: str, highest: int, default: int | None = None) -> int:
        def parse(text: str) -> int | None:
            text = text.removeprefix("gpio")
            return int(text) if text.isascii() and text.isdigit() and int(text) <= highest else None

        return self.ask(question, flag, parse, f"a number from 0 to {highest}",
                        None if default is None else str(default))

    def choose(self, question: str, flag: str, options: Mapping[str, str],
               default: str | None = None) -> str:
        """Return one of the names. The user may type the name or its number in the list."""
        if not self.take_defaults:
            print()
            for number, (name, text) in enumerate(options.items(), 1):
                print(f"{number:3}) {name:{max(map(len, options))}}  {text}".rstrip())
        names = {**{name.removeprefix("0x"): name for name in options},
                 **{str(number): name for number, name in enumerate(options, 1)},
                 **{name: name for name in options}}
        return self.ask(question, flag, names.get, "a number or a name from the list", default)
