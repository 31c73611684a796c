package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/zippy/zippy/internal/logictest"
)

// TestMain puts the test binary on the path as zippy-tui, running the real main.
func TestMain(m *testing.M) { testscript.Main(homeless{m}, map[string]func(){"zippy-tui": main}) }

type homeless struct{ *testing.M }

func (h homeless) Run() int { return logictest.Homeless(h.M) }

func exitCode(err error) int {
	if failed := (*exec.ExitError)(nil); errors.As(err, &failed) {
		return failed.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "../../testdata/script",
		Setup: func(env *testscript.Env) error {
			testdata, err := filepath.Abs("../../testdata")
			env.Setenv("TESTDATA", testdata)
			return err
		},
		Condition: func(condition string) (bool, error) {
			_, err := os.Stat(strings.TrimPrefix(condition, "exists:"))
			return err == nil, nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// exits CODE ARGUMENTS runs the program, which must end with that code.
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				if got := strconv.Itoa(exitCode(ts.Exec("zippy-tui", args[1:]...))); got != args[0] {
					ts.Fatalf("exit code %s", got)
				}
			},
		},
	})
}

// zippy runs the program, and returns all that it printed.
func zippy(stdin []byte, args ...string) (string, int) {
	cmd := exec.Command("zippy-tui", args...)
	cmd.Stdin = bytes.NewReader(stdin)
	out, err := cmd.CombinedOutput()
	return string(out), exitCode(err)
}

func TestCommandScriptsInEverySavedForm(t *testing.T) {
	const commands = "# café\nstep 2\npriority andI 90%\nstep\nwhere\n"
	want, _ := zippy([]byte(commands), "repl", "figure-1")
	if !strings.Contains(want, "step 3: ∧I") {
		t.Fatal(want)
	}
	for form, data := range logictest.SavedForms(commands) {
		if got, code := zippy(data, "repl", "figure-1"); got != want || code != 0 {
			t.Errorf("%s: exit code %d after\n%s", form, code, got)
		}
	}
}

// Just below the limit on nesting nothing overflows, from reading to every export.
func TestDeepInput(t *testing.T) {
	const depth = 99_990
	for name, goal := range map[string]string{
		"negations": strings.Repeat("~", depth) + "p -> p",
		"chain":     strings.Repeat("p -> ", depth) + "p",
		"arguments": strings.Repeat("f(", depth) + "a" + strings.Repeat(")", depth) + " |- f(?X)",
	} {
		path := filepath.Join(t.TempDir(), name+".zippy")
		if err := os.WriteFile(path, []byte(goal), 0o600); err != nil {
			t.Fatal(err)
		}
		if out, code := zippy(nil, "prove", path); code != 0 || len(out) > 10_000 {
			t.Errorf("%s: exit code %d and %d bytes:\n%.300s", name, code, len(out), out)
		}
		commands := "step 2; why; rules; hint; proof; find f(a); break loop; save r; view; view; dead-ends"
		for _, format := range []string{"text", "latex", "dot", "svg", "proof-svg", "json", "script"} {
			commands += "; export " + format + " " + path + "." + format
		}
		if out, code := zippy(nil, path, "--snapshot", "80x24", "--do", strings.Replace(commands, "save r", "save "+path+".zrec", 1)); code != 0 {
			t.Errorf("%s: exit code %d:\n%.2000s", name, code, out)
		}
	}
}

// startEnv still has the home folder, where the go command keeps its modules.
var startEnv = os.Environ()
