//go:build linux

package explorer_test

import (
	"syscall"
	"testing"

	"github.com/zippy/zippy/internal/termtest"
)

func TestAnOutsideProgramInATerminal(t *testing.T) {
	term := termtest.Launch(t, nil, outside(t))
	term.Expect("", `piles.*step 0 · searching(?s:.*)\[pile of 11\]`)
	term.Expect("  ", `step 2: take on pile of 10 left pile of 9`)
	term.Expect("u", `step 1 · searching`)
	term.Expect(":break rule last\r", `breakpoint 1: rule last`)
	term.Expect("c", `step 11 will run last`)
	term.Expect(":rewind\r", `step 0 · searching`)
	term.Expect(":priority halve 100%\r", `halve is 100%`)
	term.Expect("c", `step 4 will run last`)
	term.Expect("c", `step 4 · proved`)
	term.Expect(":proof\r", `no command "proof" for this search`)
	term.Expect("q", "")
	term.Ends(0)
}

func TestAFaultInARuleLeavesTheTerminalUsable(t *testing.T) {
	for fault, message := range faults {
		t.Setenv("FAULT", fault)
		term := termtest.Launch(t, nil, outside(t))
		term.Expect("", `step 0`)
		term.Expect("c", `step 2 · searching(?s:.*)`+message)
		term.Expect("u", `step 1 · searching`)
		term.Expect("q", "")
		term.Ends(0)
	}
}

func TestASignalRestoresTheTerminal(t *testing.T) {
	term := termtest.Launch(t, nil, outside(t))
	term.Expect("", `step 0`)
	term.Signal(syscall.SIGTERM)
	term.Ends(128 + int(syscall.SIGTERM))
}

func TestAProgramWrittenForTheRelease(t *testing.T) {
	term := termtest.Launch(t, nil, outside(t), "released")
	term.Expect("", `Type a goal`)
	term.Expect("p |- q | p", `› p \|- q \| p`)
	term.Expect("\r", `depth-first.*step 0(?s:.*)Outline`)
	term.Expect("q", `(?s)did: apply ∨R <nil> true.*rescued: true <nil>.*step 1 · searching.*Outline.*drawn: <nil> strategy depth-first`)
	term.Ends(0)
}
