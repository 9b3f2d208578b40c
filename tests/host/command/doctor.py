# SPDX-License-Identifier: GPL-2.0
"""Each fault that auxlcd doctor knows, planted in a healthy Pi."""

import re
import shutil

from auxlcd.system import ROOT

from .pi import CONFIG, has, same

DEVICE = "sys/devices/lcd@21"


def healthy(pi):
    """With an HD44780 on GPIO lines"""
    pi.config.write_bytes(CONFIG + b"dtoverlay=auxlcd-hd44780\n")
    pi.reboot_with("auxlcd-hd44780")
    pi.node("/gpio", phandle=[1], **{"#gpio-cells": [2]})
    pi.write("proc/device-tree/__symbols__/gpio", "/gpio\0")
    pi.node("/lcd@15", compatible="hit,hd44780", enable_gpios=[1, 21, 0], rs_gpios=[1, 20, 0],
            data_gpios=[1, 6, 0, 1, 13, 0, 1, 10, 0, 1, 26, 0])
    shutil.rmtree(ROOT / DEVICE / "of_node")
    pi.link(f"{DEVICE}/of_node", "proc/device-tree/lcd@15")
    pi.link(f"{DEVICE}/driver", "sys/bus/platform/drivers/auxlcd-parallel")
    pi.link("sys/bus/platform/devices/lcd@21", DEVICE)
    return pi


def unbound(pi):
    (ROOT / DEVICE / "driver").unlink()
    shutil.rmtree(ROOT / "sys/class/auxlcd/lcd0")


def finds(pi, check, *parts):
    """That check, and no other"""
    said = pi.run("doctor", 1)
    same([check], re.findall(r"(?m)^FAULT +(.*)", said))
    has(said.partition("\nFAULT")[2], *parts)


def test_a_healthy_pi_gets_a_report_and_no_fault(pi):
    healthy(pi).write("dmesg.says", "[1.0] usb 1-1: new\n[2.0] auxlcd: loading\n")
    said = pi.run("doctor")
    has(said, "auxlcd 1.0 on Raspberry Pi 4", "gpio E=21", "dtoverlay=auxlcd-hd44780",
        "auxlcd: loading", "No fault")
    assert "usb" not in said and "skipped" not in said
    has(pi.run("list"), "PANEL", "lcd0", "gpio E=21 - ok")


def test_no_panel(pi):
    finds(pi, "binding", "To mend it: sudo auxlcd setup")
    has(pi.run("list"), "sudo auxlcd setup")
    has(pi.run("show x.png", 1), "sudo auxlcd setup")


def test_what_programs_report(pi):
    healthy(pi)
    for file, text, check, remedy in [
            ("check-headers.fails", "auxlcd: install them with\n sudo apt install linux-headers-x",
             "kernel headers", "sudo apt install linux-headers-x"),
            ("dkms.says", "auxlcd/1.0: added", "DKMS", "sudo /usr/lib/auxlcd/setup configure"),
            ("sys/module/auxlcd/srcversion", "OLD", "DKMS", "sudo reboot"),
            ("getent.fails", "", "group", "setup configure"),
            ("id.says", "pi video", "group", "sudo usermod -aG auxlcd pi"),
            ("stat.says", "root", "group", "/dev/lcd0 does not belong"),
            ("auxlcd-console.says", "auxlcd-console: ignoring vt=64", "console setting", "vt=64")]:
        planted = pi.write(file, text)
        finds(pi, check, remedy)
        planted.unlink()


def test_an_overlay_is_missing_or_old(pi):
    healthy(pi).write("boot/firmware/overlays/auxlcd-st7032.dtbo", "old")
    (ROOT / "boot/firmware/overlays/auxlcd-st7920.dtbo").unlink()
    finds(pi, "overlays", "auxlcd-st7032.dtbo, auxlcd-st7920.dtbo", "setup overlays")


def test_mistakes_in_config_txt(pi):
    healthy(pi)
    for text, said in [("dtoverlay=auxlcd-hd4478", "Did you mean auxlcd-hd44780?"),
                       ("dtoverlay=auxlcd-hd44780,display_with=20", "Did you mean display_width?"),
                       (f"dtoverlay=auxlcd-hd44780,label={'x' * 80}", "longer than 98"),
                       ("[pi5]\ndtoverlay=auxlcd-hd44780", "Put [all]"),
                       ("dtoverlay=auxlcd-hd44780\ndtoverlay=hd44780-lcd", "2 lines describe"),
                       ("dtoverlay=auxlcd-hd44780\ndtoverlay=auxlcd-st7032", "sudo reboot"),
                       ("\0d\0t", "UTF-16")]:
        pi.config.write_text(f"{text}\n")
        finds(pi, "config.txt", said, "To mend it: sudo")


def test_a_pin_has_two_users(pi):
    healthy(pi).node("/gpio/spi0", phandle=[2], brcm__pins=[9, 10, 11])
    pi.node("/aliases", spi0="/spi")
    pi.node("/spi", pinctrl_0=[2], status="disabled")
    pi.node("/expander", phandle=[3], **{"#gpio-cells": [2]})
    pi.node("/led", gpios=[3, 1, 21])
    pi.run("doctor")

    pi.node("/spi", status="okay")
    finds(pi, "pins", "GPIO10 is wanted by /lcd@15 (data-gpios) and by /spi", "nonint do_spi 1")
    pi.node("/gpio/spi0", brcm__pins=[], pins="gpio9\0gpio26")
    finds(pi, "pins", "GPIO26")
    pi.node("/spi", status="disabled")
    pi.node("/lcd@15", rs_gpios=[1, 21, 0])
    finds(pi, "pins", "(enable-gpios) and by /lcd@15 (rs-gpios)", "sudo auxlcd setup")


def test_a_panel_has_no_driver(pi):
    unbound(healthy(pi))
    pi.write("modprobe.says", "hd44780\nauxlcd_parallel\n")
    finds(pi, "binding", "sudo modprobe auxlcd_parallel")
    pi.write("sys/module/auxlcd_parallel/refcnt", "0")
    pi.write("dmesg.says", "auxlcd-parallel lcd@21: error -EBUSY: cannot get rs-gpios\n")
    finds(pi, "binding", "refused", "cannot get rs-gpios")
    pi.link(f"{DEVICE}/driver", "sys/bus/platform/drivers/hd44780")
    finds(pi, "binding", "hd44780 has taken lcd@21", "setup configure && sudo reboot")
    pi.write("etc/modprobe.d/auxlcd.conf", "blacklist auxlcd-parallel\n")
    finds(pi, "binding", "sudo mv /etc/modprobe.d/auxlcd.conf")


def test_a_panel_has_no_device(pi):
    healthy(pi).node("/spi/lcd@0", compatible="sitronix,st7920", reg=[0])
    pi.node("/spi/spidev@0", reg=[0])
    finds(pi, "binding", "same address as /spi/spidev@0")
    pi.node("/spi", status="disabled")
    finds(pi, "binding", "The bus of /spi/lcd@0 is switched off")


def test_a_probe_is_deferred(pi):
    unbound(healthy(pi))
    pi.write("sys/kernel/debug/devices_deferred", "sound\t\nlcd@21\tcannot get backlight\n")
    pi.link(f"{DEVICE}/supplier:platform:light/supplier", "sys/devices/light")
    pi.write("modprobe.says", "pwm_bl\n")
    finds(pi, "deferred probes", "cannot get backlight", "sudo modprobe pwm_bl")


def test_an_ordinary_file_has_a_panels_name(pi):
    healthy(pi).write("dev/lcd1", "Hello")
    finds(pi, "device files", "/dev/lcd1 is an ordinary file", "sudo rm /dev/lcd1 ok bus status")
    (ROOT / "dev/lcd1").rename(ROOT / "dev/ttyLCD0")
    finds(pi, "device files", "sudo rm /dev/ttyLCD0 && echo lcd@21 | sudo tee "
          "/sys/bus/platform/drivers/auxlcd-parallel/{unbind,bind}")
    (ROOT / "dev/ttyLCD0").rename(ROOT / "dev/lcd")
    finds(pi, "device files", "/dev/lcd is an ordinary file", "sudo rm /dev/lcd && sudo reboot")


def test_a_bus_fails(pi):
    healthy(pi)
    for status, said in [("-ENXIO", "Nothing answers"), ("-121", "Nothing answers"),
                         ("-ETIMEDOUT", "/sys/class/auxlcd/lcd0/refresh")]:
        pi.write("sys/class/auxlcd/lcd0/status", status)
        finds(pi, "bus status", said)


def test_without_root_or_a_pi_it_says_what_it_skipped(pi):
    healthy(pi).config.unlink()
    (ROOT / "run").rmdir()
    has(pi.run("doctor"), "skipped config.txt", "skipped deferred probes: this needs root")
