# SPDX-License-Identifier: GPL-2.0
"""The dialogue of auxlcd setup."""

import os
import signal
from unittest import mock

from auxlcd.setup import trial
from auxlcd.system import ROOT

from .config import save
from .pi import CONFIG, has, same

BACKPACK = "setup --panel backpack --address 0x27"
# From a 20x4 backpack to the last question
STEPS = [("connected?", "i2c"), ("panel's?", "27"), ("panel is it?", "backpack"), ("read it?", "y"),
         ("size is it?", "20x4"), ("missing?", ""), ("show?", "a02"), ("change?", "yes")]


def saved(pi):
    return [line for line in pi.config.read_text().splitlines() if "=auxlcd-" in line
            and not line.startswith("#")]


def untouched(pi):
    same((CONFIG, []), (pi.config.read_bytes(), pi.loaded()))


def test_from_a_backpack_to_config_txt(pi):
    pi.answer_at(0x27, 0x48)
    session = pi.start("setup")
    for question, answer in STEPS:
        shown = session.until(question)
        if question == "panel is it?":
            same([], [call for call in pi.calls("dtoverlay") if call != "-l"])
            same(["-y 1 0x20 0x27", "-y 1 0x38 0x3f"], pi.calls("i2cdetect"))
        if question == "change?":
            has(shown, "+dtoverlay=auxlcd-backpack,display_width=20,display_height=4,rom=a02")
            same(CONFIG, pi.config.read_bytes())
        session.type(f"{answer}\n")
    has(session.finish(), "config.txt.auxlcd-backup", "echo Hello > /dev/lcd0")
    same(["dtoverlay=auxlcd-backpack,display_width=20,display_height=4,rom=a02"], saved(pi))
    same(["dtparam i2c_arm=on", "auxlcd-backpack display_width=20 display_height=4 rom=a02"],
         pi.loaded())

    has(pi.run("setup --remove --yes"), "-dtoverlay=auxlcd-backpack", "unloaded")
    same((CONFIG, ["dtparam i2c_arm=on"]), (pi.config.read_bytes(), pi.loaded()))
    has(pi.run("setup --remove"), "nothing of setup's")


def test_wrong_answers_are_asked_again(pi):
    pi.answer_at(0x27)
    session = pi.start("setup")
    for question, answer in STEPS:
        for wrong in ["99", "-1", "0", "maybe", "\udcff\x1b[A", "²"]:
            session.answer(question, wrong)
        has(session.answer(question, f" {answer.upper()} "), "Please type")
    session.finish()
    same(1, len(saved(pi)))


def test_enter_alone_never_picks_a_device(pi):
    pi.answer_at(0x20)
    session = pi.start("setup --connection i2c")
    has(session.answer("panel's?"), "relay")
    has(session.until("panel's?"), "Please type")
    session.type("\x04")
    has(session.finish(1), "give --address")
    for words, flag in [("", "--panel"), ("--panel backpack", "--address"),
                        ("--address 20", "--panel"), ("--panel st7032 --address 3e", "--supply")]:
        has(pi.run(f"setup --yes {words}", 1), f"Give {flag}")
    assert not [call for call in pi.calls("dtoverlay") if "auxlcd" in call]
    untouched(pi)


def test_ctrl_c_at_any_question_puts_everything_back(pi):
    pi.answer_at(0x27)
    for count, (last, _) in enumerate(STEPS):
        session = pi.start("setup")
        for step in STEPS[:count]:
            session.answer(*step)
        session.until(last)
        session.type("\x03")
        has(session.finish(130), "interrupted")
        untouched(pi)


def test_a_lost_connection_brings_the_earlier_panel_back(pi):
    pi.run("setup --panel hd44780 --size 20x4 --no-save --yes")
    before = pi.loaded()
    session = pi.start("setup --panel hd44780")
    session.answer("like that?")
    session.answer("read it?")
    has(session.until("size is it?"), "[20x4]")
    assert pi.loaded() != before
    os.kill(session.pid, signal.SIGHUP)
    session.finish(130)
    same(before, pi.loaded())


def test_a_full_disk_costs_nothing(pi):
    pi.config.write_bytes(original := CONFIG + b"#" * 5000 + b"\n")
    # Room for the backup, but not for the new file
    said = pi.start(f"{BACKPACK} --yes", file_limit=len(original) + 10).finish(1)
    has(said, "File too large. Nothing there has changed", "[all] dtoverlay=auxlcd-backpack")
    same((original, ["config.txt", "overlays"]),
         (pi.config.read_bytes(), sorted(os.listdir(pi.config.parent))))
    assert "auxlcd-backpack" in pi.loaded()


def test_an_edit_during_the_dialogue_is_not_overwritten(pi):
    session = pi.start(f"{BACKPACK} --size 16x2 --rom a00")
    session.answer("read it?")
    session.until("change?")
    pi.config.write_bytes(b"edited=1\n")
    session.type("y\n")
    has(session.finish(1), "something else has changed")
    same(b"edited=1\n", pi.config.read_bytes())


def test_no_means_no(pi):
    session = pi.start(BACKPACK)
    session.answer("read it?", "n")
    has(session.finish(1), "troubleshooting.rst")
    untouched(pi)

    session = pi.start(BACKPACK)
    for step in [("read it?", ""), ("size is it?", "16x1"), ("missing?", "no"),
                 ("size is it?", "8x2"), ("missing?", ""), ("show?", ""), ("change?", "no")]:
        session.answer(*step)
    has(session.finish(), "Not saved")
    same((CONFIG, "auxlcd-backpack display_width=8"), (pi.config.read_bytes(), pi.loaded()[-1]))

    pi.run(f"{BACKPACK} --yes")
    session = pi.start("setup --remove")
    session.answer("change?", "n")
    session.finish()
    assert saved(pi) and "auxlcd" in pi.loaded()[-1]


def test_other_pins_are_asked_for_and_checked(pi):
    session = pi.start("setup --rom a00 --save")
    session.answer("connected?", "2")
    session.answer("panel is it?", "1")
    has(session.answer("like that?", "n"), "RS GPIO20 (pin 38)", "R/W must go to ground")
    for rs, enable in [("4", "4"), ("", "GPIO17")]:
        session.answer("RS on?", rs)
        session.answer("E on?", "40")
        session.answer("E on?", enable)
        for bit in range(4, 8):
            session.answer(f"DB{bit} on?")
    has(session.answer("like that?"), "E GPIO17 (pin 11)")
    has(session.all, "pin_rs and pin_en are both on GPIO4")
    for step in [("read it?", ""), ("size is it?", "40x4"), ("second E on?", "17"),
                 ("second E on?", "16"), ("missing?", "")]:
        session.answer(*step)
    session.finish()
    same(["dtoverlay=auxlcd-hd44780,pin_rs=4,pin_en=17,display_width=40,display_height=4,"
          "pin_en2=16"], saved(pi))


def test_supply_and_contrast(pi):
    session = pi.start("setup --panel st7032 --address 3e --size 16x2 --rom 0d --save")
    session.answer("volts?")
    session.until("volts?")
    assert "auxlcd" not in pi.read("loaded")
    session.type("5 V\n")
    has(session.answer("Contrast?", "64"), "[32]")
    session.answer("Contrast?", "40")
    session.until("Contrast?")
    same("40\n", pi.read("sys/class/auxlcd/lcd0/contrast"))
    session.type("\n")
    session.answer("read it?")
    session.finish()
    same(["dtoverlay=auxlcd-st7032,vdd_5v,contrast=40"], saved(pi))
    assert all("vdd_5v" in call for call in pi.calls("dtoverlay") if "auxlcd" in call)


def test_a_second_run_changes_nothing_even_after_a_reboot(pi):
    words = f"{BACKPACK} --size 20x4 --rom a02 --set label=hall --yes"
    pi.run(words)
    first, loads = pi.config.read_bytes(), pi.loaded()
    has(pi.run(words), "nothing to save")
    has(pi.run(f"{BACKPACK} --yes"), "nothing to save")
    same(loads, pi.loaded())

    pi = type(pi)()
    pi.config.write_bytes(first)
    pi.reboot_with(*loads[-1].split())
    has(pi.run(words), "nothing to save")
    same(first, pi.config.read_bytes())
    has(pi.run(f"{BACKPACK} --size 16x2 --rom 0b --yes"), "next boot")
    same((["dtoverlay=auxlcd-backpack,label=hall,rom=0b"], "0b\n"),
         (saved(pi), pi.read("sys/class/auxlcd/lcd0/rom")))
    has(pi.run("setup --remove --yes"), "stays until the next")


def test_a_panel_from_the_boot_gets_its_settings_back(pi):
    pi.reboot_with("auxlcd-st7920-spi")
    session = pi.start("setup --panel st7920-spi --size 128x64")
    session.answer("like that?")
    session.answer("read it?")
    session.until("show?")
    same("gb\n", pi.read("sys/class/auxlcd/lcd0/rom"))
    session.type("\x03")
    session.finish(130)
    same("ascii\n", pi.read("sys/class/auxlcd/lcd0/rom"))


def test_a_second_panel_gets_a_fixed_number_and_can_go_alone(pi):
    pi.run(f"{BACKPACK} --yes")
    pi.run("setup --panel mjkdz --address 3f --yes")
    same(["dtoverlay=auxlcd-backpack", "dtoverlay=auxlcd-backpack,mjkdz,addr=0x3f,lcd1"], saved(pi))
    pi.run("setup --remove --address 27 --yes")
    same((1, ["auxlcd-backpack mjkdz addr=0x3f lcd1"]), (len(saved(pi)), pi.loaded()[1:]))


def test_an_expander_that_has_a_driver_is_not_offered(pi):
    pi.answer_at(0x20)
    pi.link("sys/bus/i2c/devices/1-0020/driver", "sys/bus/i2c/drivers/pcf857x")
    has(pi.run("setup --connection i2c", 1), "belongs to the driver pcf857x", "no panel answers")
    has(pi.run("setup --panel backpack --address 20 --yes", 1), "belongs to the driver pcf857x")
    untouched(pi)


def test_bad_flags_are_named_before_anything_is_loaded(pi):
    for words, status, said in [
            ("--panel hd44780 --size 17x3", 1, "which takes: 16x2"),
            ("--panel hd44780 --rom gb", 1, "which takes: a00"),
            ("--panel hd44780 --contrast 3", 1, "cannot set it"),
            ("--panel hd44780 --set pin_r=3", 1, "no parameter pin_r"),
            ("--panel hd44780 --set pin_rs=38", 1, "GPIOs 0 to 27"),
            ("--panel hd44780 --set pwm_bl=13", 1, "both on GPIO13"),
            ("--panel hd44780 --set label=a,b", 2, "commas"),
            ("--panel hd44780 --address 27", 1, "contradict"),
            ("--panel st7032 --address 27", 1, "only at 0x3e"),
            ("--panel st7032 --address 3e --supply 5 --contrast 64", 1, "0 to 63"),
            ("--panel backpack --address 0x80", 2, "not an I2C address"),
            ("--panel backpack --address 27 --set addr=0x20", 1, "--address"),
            ("--panel backpack --address 27 --bus 4", 1, "no I2C bus 4")]:
        has(pi.run(f"setup --yes {words}", status), said)
    assert not [call for call in pi.calls("dtoverlay") if "auxlcd" in call]
    untouched(pi)


def test_a_panel_that_the_driver_refuses_is_unloaded(pi):
    pi.write("driver-refuses", "")
    with mock.patch.object(trial, "BIND_SECONDS", 0.2):
        has(pi.run("setup --panel hd44780 --yes", 1), "did not take the panel", "auxlcd doctor")
    untouched(pi)


def test_without_root_or_the_tools_of_a_pi_it_says_what_to_do(pi):
    (ROOT / "boot/firmware/overlays/auxlcd-hd44780.dtbo").unlink()
    has(pi.run("setup --panel hd44780 --yes", 1), "sudo /usr/lib/auxlcd/setup overlays")
    (ROOT / "run").rmdir()
    has(pi.run("setup", 1), "sudo auxlcd setup")
    (ROOT / "bin/dtoverlay").unlink()
    has(pi.run("setup", 1), "dtoverlay is missing", "device-tree.rst")
    pi.config.unlink()
    pi.write("boot/config.txt", "DO NOT EDIT THIS FILE\n")
    has(pi.run("setup", 1), "config.txt is missing")


def test_removing_one_model_leaves_its_sibling(pi):
    lines = {"backpack": "dtoverlay=auxlcd-backpack\n", "mjkdz": "dtoverlay=auxlcd-backpack,mjkdz,"}
    for gone, kept in [("mjkdz", "backpack"), ("backpack", "mjkdz")]:
        pi.config.write_bytes(CONFIG)
        save(pi, "auxlcd-backpack")
        save(pi, "auxlcd-backpack,mjkdz,addr=0x20")
        pi.run(f"setup --remove --panel {gone} --yes")
        assert lines[kept] in pi.config.read_text() and lines[gone] not in pi.config.read_text()


def test_a_refused_save_does_not_advise_a_second_line(pi):
    pi.config.write_text("dtoverlay=auxlcd-backpack\ndtparam=rom=0b,audio=on\n")
    has(pi.run("setup --panel backpack --address 0x27 --size 20x4 --yes", 1), "mixes",
        "in place of the panel's lines: dtoverlay=auxlcd-backpack,rom=0b,display_width=20")
