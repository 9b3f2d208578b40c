# SPDX-License-Identifier: GPL-2.0
"""A made-up Raspberry Pi in a folder, and the command running on it behind a pty.

Its programs are the shell scripts of programs.sh. The command runs in a fork of this process,
which saves starting Python each time.
"""

import os
import pty
import re
import resource
import select
import shutil
import signal
import struct
import sys
import traceback
from pathlib import Path

from auxlcd.__main__ import main
from auxlcd.system import ROOT

STAGED = ROOT.with_name("staged")
PROGRAMS = ("auxlcd-console dkms dmesg dtoverlay dtparam getent i2cdetect id modinfo modprobe "
            "stat udevadm").split()
# As Raspberry Pi OS's ends
CONFIG = b"dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n\n[cm4]\notg_mode=1\n\n[all]\n"


def same(wanted, got):
    assert wanted == got, f"\nwanted {wanted!r}\n   got {got!r}"


def has(text, *parts):
    """Wherever the lines were broken"""
    for part in parts:
        assert " ".join(part.split()) in " ".join(text.split()), f"no {part!r} in:\n{text}"


class Pi:
    def __init__(self):
        shutil.rmtree(ROOT, ignore_errors=True)
        shutil.copytree(STAGED / "usr/lib/auxlcd", ROOT / "usr/lib/auxlcd",
                        ignore=shutil.ignore_patterns("python"), copy_function=os.link)
        shutil.copytree(STAGED / "usr/lib/auxlcd/overlays", ROOT / "boot/firmware/overlays")
        self.config = ROOT / "boot/firmware/config.txt"
        self.config.write_bytes(CONFIG)
        for folder in ("bin", "dev", "run", "sys/class/auxlcd", "sys/bus/i2c/devices"):
            (ROOT / folder).mkdir(parents=True)
        for name in PROGRAMS:
            (ROOT / "bin" / name).symlink_to(Path(__file__).with_name("programs.sh"))
        (ROOT / "usr/lib/auxlcd/check-headers").symlink_to(Path(__file__).with_name("programs.sh"))
        for name in ("calls", "loaded", "answers"):
            self.write(name, "")
        self.write("usr/lib/auxlcd/version", "1.0")
        self.node("/", model="Raspberry Pi 4 Model B Rev 1.4")

    def write(self, path, content):
        file = ROOT / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    def read(self, path):
        return (ROOT / path).read_text()

    def link(self, path, target):
        (ROOT / target).mkdir(parents=True, exist_ok=True)
        (ROOT / path).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / path).symlink_to(ROOT / target)

    def node(self, path, **properties):
        """In a property's name, _ stands for - and __ for a comma."""
        for name, value in properties.items():
            self.write(f"proc/device-tree{path}/{name.replace('__', ',').replace('_', '-')}",
                       f"{value}\0" if isinstance(value, str) else
                       struct.pack(f">{len(value)}I", *value))

    def answer_at(self, *addresses):
        self.write("answers", " ".join(f"{address:x}" for address in addresses))

    def calls(self, program):
        return re.findall(rf"(?m)^{program} (.*)", self.read("calls"))

    def loaded(self):
        return self.read("loaded").splitlines()

    def reboot_with(self, *overlay):
        """The panel is there, and dtoverlay knows nothing of it."""
        os.spawnve(os.P_WAIT, ROOT / "bin/dtoverlay", ["dtoverlay", *overlay], os.environ)
        self.write("loaded", "")
        self.write("calls", "")

    def start(self, words, file_limit=None):
        return Session(words, file_limit)

    def run(self, words, status=0):
        """With nobody to answer"""
        session = self.start(words)
        os.write(session.pty, b"\x04")
        return session.finish(status)


class Session:
    def __init__(self, words, file_limit):
        sys.stdout.flush()
        self.pid, self.pty = pty.fork()
        self.unread = self.all = ""
        if not self.pid:
            try:
                os.environ.update(PATH=f"{ROOT}/bin:/usr/bin:/bin", SUDO_USER="pi")
                signal.signal(signal.SIGINT, signal.default_int_handler)
                if file_limit:
                    resource.setrlimit(resource.RLIMIT_FSIZE, (file_limit, file_limit))
                sys.argv, sys.stdin = ["auxlcd", *words.split()], open(0)
                os._exit(main())
            except SystemExit as stop:
                sys.stdout.flush()
                os._exit(stop.code)
            except BaseException:
                traceback.print_exc()
                os._exit(99)

    def _read(self):
        if not select.select([self.pty], [], [], 60)[0]:
            os.kill(self.pid, signal.SIGKILL)
            raise TimeoutError(self.all)
        try:
            text = os.read(self.pty, 65536).decode(errors="replace").replace("\r", "")
        except OSError:
            return False
        self.unread, self.all = self.unread + text, self.all + text
        return bool(text)

    def until(self, question):
        """Return what came up to and with that question."""
        while not re.search(rf"{re.escape(question)}( \[.*\])? \Z", self.unread):
            assert not re.search(r"\?( \[.*\])? \Z", self.unread), f"not {question}:\n{self.all}"
            assert self._read(), f"it ended before {question}\n{self.all}"
        text, self.unread = self.unread, ""
        return text

    def type(self, text):
        os.write(self.pty, text.encode(errors="surrogateescape"))

    def answer(self, question, text=""):
        shown = self.until(question)
        self.type(f"{text}\n")
        return shown

    def finish(self, status=0):
        while self._read():
            pass
        os.close(self.pty)
        got = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        assert got == status, f"status {got}, not {status}:\n{self.all}"
        return self.unread
