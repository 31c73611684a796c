//go:build linux

package main

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/zippy/zippy/internal/termtest"
)

func TestASheetResumesAfterAQuitOrAKill(t *testing.T) {
	student := termtest.Options{Dir: t.TempDir(), Env: []string{"XDG_STATE_HOME=" + t.TempDir()}}
	const sheet = "goal one: p | q |- p\ngoal two: p -> p\n"
	if err := os.WriteFile(filepath.Join(student.Dir, "hw.zippy"), []byte(sheet), 0o600); err != nil {
		t.Fatal(err)
	}
	term := student.Launch(t, "zippy-tui", "hw.zippy")
	term.Expect("", `Goals in this file`)
	term.Expect("\r", `Press space`)
	term.Expect("X", `:refute`)
	term.Expect("{q}\r", `1 of 2 done`)
	term.Expect("q", `again resumes your work`)
	term.Ends(0)

	term = student.Launch(t, "zippy-tui", "hw.zippy")
	term.Expect("", `(?s)1 refuted +one.*»2 +two.*Resumed your work on 1 goal`)
	term.Expect("\r:", `(?m)^ ?:`)
	term.Expect("apply ->R\r", `step 1 by hand`)
	term.Signal(syscall.SIGKILL)

	term = student.Launch(t, "zippy-tui", "repl", "hw.zippy")
	term.Expect("", `Resumed\s+your\s+work\s+on\s+2\s+goals`)
	term.Expect("apply Assm\r", `2 of 2 done`)

	term = student.Launch(t, "zippy-tui", "repl", "hw.zippy", "--do", "problem")
	term.Expect("", `1  one:`)
}
