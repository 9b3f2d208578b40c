// SPDX-License-Identifier: GPL-2.0
// Go's ways to write a file, on each device. Its runtime hands each of them to
// epoll and makes it non-blocking, which the program must not notice.
//
// usage: PANEL=SIMULATED-PANEL yaegi run files.go

package main

import (
	"fmt"
	"io"
	"os"
	"strings"
)

var panel string

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func words(path string) string {
	text, err := os.ReadFile(path)
	must(err)
	return strings.Join(strings.Fields(string(text)), " ")
}

func check(path, wanted string) {
	if got := words(path); got != wanted {
		panic(fmt.Sprintf("%s: wanted %q, got %q", path, wanted, got))
	}
}

func open(path string, flags int) *os.File {
	file, err := os.OpenFile(path, flags, 0)
	must(err)
	return file
}

func write(device string) {
	must(os.WriteFile(device, []byte("\fwrite\n"), 0))
	check(panel+"/text", "write")

	file := open(device, os.O_WRONLY|os.O_APPEND|os.O_CREATE)
	_, err := file.WriteString("append\n")
	must(err)
	must(file.Close())

	file = open(device, os.O_WRONLY|os.O_TRUNC)
	_, err = io.Copy(file, open("/run/text", os.O_RDONLY))
	must(err)
	must(file.Close())
	check(panel+"/text", "write append copied")
}

// When a write returns, the panel has the one before.
func keepPace(device string) {
	must(os.WriteFile(device, []byte("\f"), 0))
	file := open(device, os.O_WRONLY)
	for _, letter := range []string{"a", "b", "c"} {
		_, err := file.WriteString(strings.Repeat(letter, 20))
		must(err)
		_, err = file.WriteString("\r")
		must(err)
		check(panel+"/text", strings.Repeat(letter, 20))
	}
	must(file.Sync())
	must(file.Close())
	check(device, strings.Repeat("c", 20))
}

func hearOfErrors(device string) {
	must(os.WriteFile(panel+"/control", []byte("absent"), 0))
	if os.WriteFile(device, []byte("lost"), 0) == nil {
		panic(device + ": no error from an unplugged panel")
	}
}

func main() {
	panel = os.Getenv("PANEL")
	for _, device := range []string{"/dev/lcd0", "/dev/lcd", "/dev/ttyLCD0"} {
		write(device)
		if !strings.Contains(device, "tty") {
			keepPace(device)
		}
	}
	hearOfErrors("/dev/lcd0")
}
