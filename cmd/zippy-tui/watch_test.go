//go:build linux

package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/zippy/zippy/internal/termtest"
)

func TestWatchSurvivesItsFolder(t *testing.T) {
	mishaps := map[string]func(top string) error{
		"renamed":       func(top string) error { return os.Rename(top+"/work", top+"/old") },
		"above renamed": func(top string) error { return os.Rename(top, top+".old") },
		"deleted":       os.RemoveAll,
	}
	contents := map[string]func(word string) string{
		"problem": func(word string) string { return "goal " + word + " -> q\n" },
		"log":     func(word string) string { return "   Call: (10) " + word + "(a)\n   Fail: (10) " + word + "(a)\n" },
	}
	for mishap, happen := range mishaps {
		for kind, content := range contents {
			for _, from := range []string{"outside", "inside"} {
				t.Run(mishap+" "+kind+" "+from, func(t *testing.T) {
					t.Parallel()
					top := filepath.Join(t.TempDir(), "top")
					path := filepath.Join(top, "work", "input")
					put(t, path, content("alpha"))
					o, arg := termtest.Options{}, path
					if from == "inside" {
						o.Dir, arg = filepath.Split(path)
					}
					term := o.Launch(t, "zippy-tui", arg, "--watch")
					term.Expect("", "alpha")
					must(t, happen(top))
					if mishap == "deleted" {
						term.Expect("", "file has errors")
					}
					for _, word := range []string{"beta", "gamma"} {
						put(t, path, content(word))
						term.Expect("", word)
					}
				})
			}
		}
	}
}

func TestWatchFollowsAFileThatWasBrokenWhenFirstUsed(t *testing.T) {
	for _, state := range []string{"broken", "missing"} {
		t.Run(state, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			path, rules := filepath.Join(dir, "p.zippy"), filepath.Join(dir, "lib", "rules.txt")
			put(t, path, "goal alpha -> q\n")
			if state == "broken" {
				put(t, rules, "use papr\n")
			}
			term := launch(t, nil, path, "--watch")
			term.Expect("", "watching")
			put(t, path, "use \"lib/rules.txt\"\ngoal beta -> q\n")
			term.Expect("", "file has errors")
			put(t, rules, "use paper\n")
			term.Expect("", "beta")
		})
	}
}
