# SPDX-License-Identifier: GPL-2.0
"""Saving a panel in config.txt, and taking it out again."""

import errno
import os
import random
from unittest import mock

from auxlcd.config import blocks, editor, entries, writer
from auxlcd.config.blocks import BEGIN, END
from auxlcd.config.editor import REPLACED
from auxlcd.config.reader import Config
from auxlcd.overlay import Overlay
from auxlcd.system import Failure

from .pi import CONFIG, has, same

PANEL = "auxlcd-backpack,display_width=20,display_height=4"


def overlay(line):
    name, *words = line.split(",")
    return Overlay(name).add_words(words)


def save(pi, line=PANEL):
    config = Config(pi.config)
    editor.add(config, overlay(line))
    writer.write(config)
    return pi.config.read_bytes()


def remove(pi, which=slice(None)):
    config = Config(pi.config)
    for ours in blocks.find(config)[which]:
        editor.remove(config, ours)
    writer.write(config)
    return pi.config.read_bytes()


def block(*lines):
    return "\n".join([BEGIN, *lines, END, ""]).encode()


def refused(pi, *parts):
    before = pi.config.read_bytes()
    try:
        save(pi)
    except Failure as failure:
        has(str(failure), *parts)
        return same(before, pi.config.read_bytes())
    raise AssertionError("it was saved")


def files(pi):
    return sorted(file.name for file in pi.config.parent.iterdir() if file.is_file())


def test_a_panel_goes_at_the_end_with_a_backup(pi):
    same(CONFIG + block("[all]", f"dtoverlay={PANEL}", "dtoverlay="), save(pi))
    same(CONFIG, pi.config.with_name("config.txt.auxlcd-backup").read_bytes())
    same(["config.txt", "config.txt.auxlcd-backup"], files(pi))


def test_twice_changes_nothing_and_removing_gives_every_byte_back(pi):
    for original in [CONFIG, b"", b"\n", CONFIG.rstrip(), b"[pi5]\narm_freq=2000", b"[none]\n",
                     CONFIG.replace(b"\n", b"\r\n"), b"a=1\r\nb=2", b"a=1\r\nb=2\n",
                     b"\xef\xbb\xbf" + CONFIG, b"# Z\xfcrich \x85\x0c\na=1\n", b"a=1\r\r\n",
                     b"include missing.txt\n", b"include config.txt\n",
                     b"dtoverlay=auxlcd-backpack", b"dtoverlay=hd44780-i2c-lcd\r\na=1\r\n"]:
        pi.config.write_bytes(original)
        saved = save(pi)
        entry, = editor.entries_at(Config(pi.config), "i2c-1 0x27")
        assert entry.overlay.equals(overlay(PANEL)) and saved.endswith(b"\n"), saved
        inode = pi.config.stat().st_ino
        same((saved, inode), (save(pi), pi.config.stat().st_ino))
        same(original, remove(pi))


def test_new_lines_end_as_the_others_do(pi):
    pi.config.write_bytes(b"a=1\r\nb=2")
    saved = save(pi)
    assert saved.startswith(b"a=1\r\nb=2\r\n#") and saved.count(b"\n") == saved.count(b"\r\n")


def test_no_line_passes_98_characters(pi):
    line = ("auxlcd-hd44780,display_width=40,display_height=4,pin_en2=16,pin_d4=22,pin_d5=23,"
            "pin_d6=24,pin_d7=25,pin_rs=17,label=")
    for length in [*range(45, 65), 84]:
        pi.config.write_bytes(CONFIG)
        assert max(map(len, save(pi, line + "x" * length).splitlines())) <= 98
        entry, = entries.find(Config(pi.config).lines)
        assert entry.overlay.equals(overlay(line + "x" * length)) and len(entry.lines) > 1
    has(pi.run(f"setup --panel hd44780 --yes --set label={'x' * 85}", 1), "too long")
    same([], pi.loaded())


def test_a_change_stays_in_its_block(pi):
    pi.config.write_bytes(save(pi) + b"later=1\n")
    same(CONFIG + block("[all]", "dtoverlay=auxlcd-backpack,rom=a02", "dtoverlay=") + b"later=1\n",
         save(pi, "auxlcd-backpack,rom=a02"))


def test_the_same_panel_written_by_hand_is_left_alone(pi):
    for text in [b"dtoverlay=auxlcd-backpack:display_height=0x4\n# c\ndtparam=display_width=20\n",
                 f"[pi4]\n  dtoverlay={PANEL}\n".encode()]:
        pi.config.write_bytes(text)
        same(text, save(pi))


def test_a_line_written_by_hand_is_replaced_where_it_stands(pi):
    original = (b"[pi4]\ndtoverlay=auxlcd-backpack,addr=39\ndtparam=rom=a02\ndtparam=audio=on\n"
                b"dtoverlay=auxlcd-backpack,addr=0x3f\ndtparam=rom=0b\n")
    pi.config.write_bytes(original)
    same(f"[pi4]\n{REPLACED}dtoverlay=auxlcd-backpack,addr=39\n".encode()
         + block(f"dtoverlay={PANEL}") + f"{REPLACED}dtparam=rom=a02\ndtparam=audio=on\n".encode()
         + b"dtoverlay=auxlcd-backpack,addr=0x3f\ndtparam=rom=0b\n", save(pi))
    same(original, remove(pi))


def test_a_line_that_the_firmware_may_misread_is_not_trusted(pi):
    for line in [f"dtoverlay = {PANEL}", f"dtoverlay={PANEL} # hall", f"\ufeffdtoverlay={PANEL}",
                 f"DTOverlay={PANEL}", f"dtoverlay={PANEL}".replace(",", ", "),
                 f"{' ' * 50}dtoverlay={PANEL}"]:
        pi.config.write_bytes(f"{line}\n".encode())
        same(f"{REPLACED}{line}\n".encode() + block(f"dtoverlay={PANEL}"), save(pi))
        same(f"{line}\n".encode(), remove(pi))


def test_filters_decide_whether_a_line_counts(pi):
    pi.node("/", serial_number="10000000deadbeef")
    for model, filters, counts in [
            ("4 Model B Rev 1.4", "[pi4]", True), ("4 Model B Rev 1.4", "[pi400]", False),
            ("400 Rev 1.0", "[pi4]", True), ("5 Model B Rev 1.0", "[pi5][pi4]", False),
            ("5 Model B Rev 1.0", "[pi4][pi5]", True), ("5 Model B Rev 1.0", "[none][pi5]", False),
            ("3 Model B Plus Rev 1.3", "[pi3+]", True), ("3 Model B Rev 1.2", "[pi3+]", False),
            ("Zero 2 W Rev 1.0", "[pi0w]", True), ("Zero W Rev 1.1", "[pi02]", False),
            ("Compute Module 4 Rev 1.0", "[cm4]", True), ("400", "[none][ALL]", True),
            ("400", "[0xDEADBEEF]", True), ("400", "[0x12345678][pi4]", False),
            ("400", "[gpio4=1]", False), ("400", "[tryboot]", False)]:
        pi.node("/", model=f"Raspberry Pi {model}")
        original = f"{filters}dtoverlay={PANEL}\n".replace("]", "]\n").encode()
        pi.config.write_bytes(original)
        added = b"" if counts else block("[all]", f"dtoverlay={PANEL}", "dtoverlay=")
        same((model, original + added), (model, save(pi)))


def test_a_parameter_keeps_its_filter(pi):
    for name in ("gpio4=1", "pi5"):
        later = f"[{name}]\ndtparam=rom=a02\n[all]\n".encode()
        pi.config.write_bytes(b"dtoverlay=auxlcd-backpack\n" + later)
        same({}, editor.entries_at(Config(pi.config), "i2c-1 0x27")[0].overlay.parameters)
        same(f"{REPLACED}dtoverlay=auxlcd-backpack\n".encode()
             + block(f"dtoverlay={PANEL}") + later, save(pi))
    pi.config.write_bytes(b"dtoverlay=auxlcd-backpack\n[pi4]\ndtparam=rom=a02\n")
    refused(pi, "line 3", "other filters")


def test_a_card_that_has_moved_to_another_model_is_put_back_whole(pi):
    original = b"[pi4]\ndtoverlay=auxlcd-backpack\ndtparam=rom=a02\n[all]\n"
    pi.config.write_bytes(original)
    assert b"\ndtparam=label" in save(pi, f"{PANEL},label={'x' * 60}")
    pi.node("/", model="Raspberry Pi 5 Model B Rev 1.0")
    same(original, remove(pi))


def test_later_lines_do_not_fall_under_an_earlier_filter(pi):
    pi.config.write_bytes(b"[pi5]\na=1\n")
    save(pi)
    pi.config.write_bytes(save(pi, "auxlcd-hd44780") + b"arm_boost=1\n")
    same(b"[pi5]\na=1\n[all]\narm_boost=1\n", remove(pi))


def test_a_panel_in_an_included_file_is_changed_there(pi):
    pi.config.write_bytes(b"include user/lcd.txt\na=1\n")
    included = pi.write("boot/firmware/user/lcd.txt", b"dtoverlay=auxlcd-backpack\r\n")
    same(b"include user/lcd.txt\na=1\n", save(pi))
    assert f"\r\ndtoverlay={PANEL}\r\n".encode() in included.read_bytes()
    remove(pi)
    same(b"dtoverlay=auxlcd-backpack\r\n", included.read_bytes())


def test_a_filter_in_an_included_file_reaches_beyond_it(pi):
    original = f"include a.txt\ndtoverlay={PANEL}\n".encode()
    pi.config.write_bytes(original)
    pi.write("boot/firmware/a.txt", "[pi5]")
    same(original + block("[all]", f"dtoverlay={PANEL}", "dtoverlay="), save(pi))


def test_an_included_file_that_may_go_unread_does_not_count(pi):
    original = f"[tryboot]\ninclude try.txt\ndtoverlay={PANEL}\n".encode()
    pi.config.write_bytes(original)
    included = pi.write("boot/firmware/try.txt", f"[all]\ndtoverlay={PANEL}\n")
    same(original + block("[all]", f"dtoverlay={PANEL}", "dtoverlay="), save(pi))
    same(f"[all]\ndtoverlay={PANEL}\n", included.read_text())


def test_the_users_own_lines_inside_a_block_stay(pi):
    pi.config.write_bytes(save(pi).replace(b"dtoverlay=\n", b"gpu_mem=16\ndtoverlay=\n"))
    same(CONFIG + b"gpu_mem=16\n", remove(pi))


def test_the_users_own_lines_below_a_block_stay(pi):
    for again in (False, True):
        pi.config.write_bytes(b"dtoverlay=auxlcd-backpack\n")
        pi.config.write_bytes(save(pi) + b"dtparam=rom=a02\n")
        if again:
            assert b"\ndtparam=rom" not in save(pi, "auxlcd-backpack,rom=0b")
        same(b"dtoverlay=auxlcd-backpack\ndtparam=rom=a02\n", remove(pi))


def test_a_block_with_two_panels_is_refused(pi):
    ours, theirs = b"dtoverlay=auxlcd-backpack\n", b"dtoverlay=auxlcd-st7920\n"
    for both in (ours + theirs, theirs + ours):
        pi.config.write_bytes(CONFIG)
        edited = save(pi, "auxlcd-backpack").replace(ours, both)
        pi.config.write_bytes(edited)
        refused(pi, "more than one panel", "line 8")
        has(pi.run("setup --remove --yes", 1), "more than one panel")
        same(edited, pi.config.read_bytes())


def test_a_replaced_line_comes_back_after_an_edit_by_hand(pi):
    original = b"dtoverlay=auxlcd-backpack,rom=a02\n"
    line = f"dtoverlay={PANEL}\n".encode()
    pi.config.write_bytes(original)
    save(pi)
    saved = save(pi, "auxlcd-st7920")
    pi.config.write_bytes(saved.replace(line, line[:-1] + b",addr=0x3f\n"))
    same(original + block("[all]", "dtoverlay=auxlcd-st7920", "dtoverlay="), remove(pi, slice(1)))
    for left in (b"", b"#" + line):
        pi.config.write_bytes(saved.replace(line, left))
        pi.run("setup --remove --yes")
        same(original + left, pi.config.read_bytes())


def test_panels_come_and_go_in_any_order(pi):
    pieces = [b"a=1", b"", b"# c", b"[pi5]", b"[pi4]", b"[all]", b"[none]", b"dtparam=audio=on",
              b"dtoverlay=auxlcd-backpack", b"dtparam=rom=a02", b"dtoverlay=hd44780-lcd",
              b"[gpio4=1]", b"dtoverlay=", b"dtparam=addr=0x3f"]
    panels = [PANEL, "auxlcd-backpack,addr=0x3f", "auxlcd-hd44780,rom=0b", "auxlcd-backpack,invert"]
    for seed in range(150):
        rng = random.Random(seed)
        original = rng.choice([b"\n", b"\r\n"]).join(rng.choices(pieces, k=rng.randint(0, 8)))
        pi.config.write_bytes(original)
        for line in rng.sample(panels, 3):
            try:
                save(pi, line)
            except Failure as failure:
                has(str(failure), "other filters")
                continue
            assert any(entry.applies and entry.overlay.equals(overlay(line))
                       for entry in entries.find(Config(pi.config).lines)), seed
        first = rng.randint(0, 2)
        remove(pi, slice(first, first + 1))
        same((seed, original), (seed, remove(pi)))


def test_files_that_cannot_be_edited_safely_are_refused(pi):
    for data, cause in [(CONFIG.decode().encode("utf-16"), "UTF-16"),
                        (CONFIG.decode().encode("utf-16-be"), "UTF-16"),
                        (CONFIG + b"\0\0", "line 8 has a zero byte"),
                        (CONFIG.replace(b"\n", b"\r"), "CR alone"),
                        (b"dtoverlay=auxlcd-backpack\ndtparam=rom=0b,audio=on\n", "line 2")]:
        pi.config.write_bytes(data)
        refused(pi, cause)


def test_a_failure_at_any_step_leaves_a_whole_file(pi):
    new = save(pi)
    for call in ("fsync", "replace"):
        for failing in range(2 if call == "replace" else 4):
            pi.config.write_bytes(CONFIG)
            effects = [mock.DEFAULT] * failing + [OSError(errno.ENOSPC, "No space left")]
            with mock.patch.object(os, call, side_effect=effects, wraps=getattr(os, call)):
                try:
                    save(pi)
                    raise AssertionError("the failure went unreported")
                except Failure as failure:
                    unchanged = "Nothing there has changed" in str(failure)
            same(CONFIG if unchanged else new, pi.config.read_bytes())
            same(["config.txt", "config.txt.auxlcd-backup"], files(pi))


def test_a_link_and_a_mode_are_kept(pi):
    real = pi.config.rename(pi.config.with_name("real.txt"))
    real.chmod(0o640)
    pi.config.symlink_to("real.txt")
    assert PANEL.encode() in save(pi) and pi.config.is_symlink()
    same(0o640, real.stat().st_mode & 0o777)
