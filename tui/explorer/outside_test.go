package explorer_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
)

// moduleDir holds testdata/outside as a module of its own, while the tests run.
var moduleDir string

func TestMain(m *testing.M) {
	var err error
	moduleDir, err = os.MkdirTemp("", "outside")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(moduleDir)
	m.Run()
}

// writeModule gives the program this checkout's requirements, which the module cache already has.
func writeModule() error {
	const zippy = "github.com/zippy/zippy"
	checkout, err := filepath.Abs("../..")
	if err != nil {
		return err
	}
	if err := os.CopyFS(moduleDir, os.DirFS("testdata/outside")); err != nil {
		return err
	}
	header := fmt.Sprintf("module example.com/outside\nrequire %s v0.0.0\nreplace %[1]s => %q", zippy, checkout)
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile(filepath.Join(checkout, name))
		if err != nil {
			return err
		}
		text := strings.Replace(string(data), "module "+zippy, header, 1)
		if err := os.WriteFile(filepath.Join(moduleDir, name), []byte(text), 0o600); err != nil {
			return err
		}
	}
	return nil
}

var buildOnce = sync.OnceValue(func() error {
	if err := writeModule(); err != nil {
		return err
	}
	build := exec.Command("go", "build", "-buildvcs=false", "-o", "outside.exe")
	build.Dir = moduleDir
	build.Env = append(os.Environ(), "GOPROXY=off", "GOWORK=off")
	if out, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
})

// outside returns the path of the built program, which will see none of the user's settings.
func outside(t *testing.T) string {
	t.Helper()
	logictest.Program(t, "go")
	if err := buildOnce(); err != nil {
		t.Fatal(err)
	}
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	return filepath.Join(moduleDir, "outside.exe")
}

type reply struct {
	Step                 int
	State, Output, Error string
}

// ask gives repl --json some commands, and returns a reply to each.
func ask(t *testing.T, commands ...string) []reply {
	t.Helper()
	repl := exec.Command(outside(t), "repl", "--json")
	repl.Stdin = strings.NewReader(strings.Join(commands, "\n"))
	out, err := repl.Output()
	var replies []reply
	for line := range strings.Lines(string(out)) {
		var r reply
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatalf("%v: %s", err, line)
		}
		replies = append(replies, r)
	}
	if len(replies) != len(commands) {
		t.Fatalf("%d replies to %q (%v):\n%s", len(replies), commands, err, out)
	}
	return replies
}

// A turn is a command, and a pattern for its reply as "STEP STATE: OUTPUT" or "STEP STATE: error: ERROR".
type turn struct{ command, want string }

func converse(t *testing.T, turns []turn) {
	t.Helper()
	var commands []string
	for _, turn := range turns {
		commands = append(commands, turn.command)
	}
	for i, r := range ask(t, commands...) {
		got := fmt.Sprintf("%d %s: %s", r.Step, r.State, r.Output)
		if r.Error != "" {
			got += "error: " + r.Error
		}
		if !regexp.MustCompile("(?s)^" + turns[i].want).MatchString(got) {
			t.Errorf("%s gave\n%s\nwant %s", turns[i].command, got, turns[i].want)
		}
	}
}

func TestSteppingRewindingBreakingAndReprioritising(t *testing.T) {
	converse(t, []turn{
		{"step 2", `2 searching: step 2: take on pile of 10 left pile of 9`},
		{"back", `1 searching: step 1: take on pile of 11`},
		{"break rule last", `1 searching: breakpoint 1`},
		{"continue", `10 searching: .*step 11 will run last on pile of 1`},
		{"rewind", `0 searching`},
		{"priority halve 100%", `0 searching: halve is 100%`},
		{"continue", `3 searching: .*step 4 will run last`},
		{"continue", `4 proved`},
	})
}

func TestQuestionsAndExperiments(t *testing.T) {
	converse(t, []turn{
		{"step 2", `2 searching`},
		{"why", `2 searching: .*81% = 90% × 90%`},
		{"profile", `2 searching: .*take +2 +0`},
		{"find pile of 9", `2 searching: node \d+.*: pile of 9`},
		{"compare priority halve 100%", `2 searching: .*steps +11 +4\n.*They part at step 1`},
		{"set max-steps 3", `2 searching: max-steps is 3`},
		{"continue", `3 limit`},
	})
}

func TestExports(t *testing.T) {
	replies := ask(t, "step", "export dot -", "export svg -", "export json -")
	dot, svg, object := replies[1].Output, replies[2].Output, replies[3].Output
	for _, export := range []string{dot, svg, object} {
		if !strings.Contains(export, "pile of 10") {
			t.Errorf("the new goal is not in\n%s", export)
		}
	}
	if !strings.HasPrefix(dot, "digraph") {
		t.Errorf("not a graph:\n%s", dot)
	}
	if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil {
		t.Error(err)
	}
	if !json.Valid([]byte(object)) {
		t.Errorf("not JSON:\n%s", object)
	}
}

func TestCommandsOfTheLogicAreNotOffered(t *testing.T) {
	for command, offered := range map[string]bool{"why": true, "proof": false, "model": false, "save": false, "hint": false} {
		replies := ask(t, "help", command)
		listed := regexp.MustCompile(`(?m)^  ` + command + ` `).MatchString(replies[0].Output)
		refused := strings.Contains(replies[1].Error, fmt.Sprintf("no command %q for this search", command))
		if listed != offered || refused == offered {
			t.Errorf("%s: listed is %v, and typing it gives %+v", command, listed, replies[1])
		}
	}
}

// faults gives the message for each value of the program's FAULT.
var faults = map[string]string{
	"error": `step 3: the rule take on pile of 9 failed: the pile fell\s+over`,
	"panic": `step 3: the rule take on pile of 9 panicked at main.go:\d+: the pile fell\s+over`,
}

func TestAFaultInARuleIsShownWithItsStep(t *testing.T) {
	for fault, message := range faults {
		t.Setenv("FAULT", fault)
		converse(t, []turn{
			{"continue", `2 searching: error: ` + message},
			{"back", `1 searching`},
			{"priority take off", `1 searching: take is off`},
			{"continue", `\d+ proved`},
		})
	}
}

func TestDiagnose(t *testing.T) {
	out, err := exec.Command(outside(t), "diagnose", "--json").Output()
	var got struct {
		Source, Goal, Outcome string
		Goals                 int
		Findings              []struct{ Kind string }
	}
	if err := errors.Join(err, json.Unmarshal(out, &got)); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if got.Source != "program" || got.Goal != "pile of 11" || got.Outcome != "proved" || got.Goals < 11 || got.Findings == nil {
		t.Errorf("got %s", out)
	}
	for fault, message := range faults {
		t.Setenv("FAULT", fault)
		failing := exec.Command(outside(t), "diagnose")
		out, _ := failing.CombinedOutput()
		if failing.ProcessState.ExitCode() != 2 || !regexp.MustCompile(message).Match(out) {
			t.Errorf("%s: %v after %s", fault, failing.ProcessState, out)
		}
	}
}
