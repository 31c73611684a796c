package opener

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/logs/transcript"
)

func do(t *testing.T, s *debugger.Session, commands string) (output string) {
	t.Helper()
	for _, command := range debugger.Split(commands) {
		r := s.Do(t.Context(), command)
		if r.Err != nil {
			t.Fatalf("%s: %v", command, r.Err)
		}
		output = r.Output
	}
	return output
}

// replayAll runs each search of a log to its end, where the tree must agree with the transcript.
func replayAll(t *testing.T, in Input) {
	t.Helper()
	s, err := Opener{}.Start(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	for i, logged := range in.Log.Searches {
		do(t, s, fmt.Sprintf("problem %d; continue; why; show; root; why; why-not; show; queue", i+1))
		snap := s.Snapshot()
		if snap.Step != len(logged.Steps) || string(snap.Outcome.Verdict) != string(logged.Outcome) {
			t.Errorf("%s: the replay is %s at step %d of\n%s", in.Log.Name, snap.Outcome.Verdict, snap.Step, logged.Sketch())
		}
		solved := true
		for _, g := range logged.Root.Subgoals {
			solved = solved && g.Solved()
		}
		if proved := snap.Root.Status() == search.Proved; proved != solved || logged.Outcome == transcript.Proved && !proved {
			t.Errorf("%s: the tree is %v for\n%s", in.Log.Name, snap.Root.Status(), logged.Sketch())
		}
		if r := s.Do(t.Context(), "step"); r.Err == nil || strings.Contains(r.Err.Error(), "max-steps") {
			t.Errorf("%s: a step past the end gives %q, %v", in.Log.Name, r.Output, r.Err)
		}
	}
}

func TestRealLogsHaveTheirKnownOutcomes(t *testing.T) {
	const folder = "../../../shared/logs"
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Skip("there is no folder of real logs beside the module")
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		if filepath.Ext(cells[0]) == ".sh" {
			continue // it writes a program whose log is too large to keep
		}
		in, err := Opener{}.Read(t.Context(), filepath.Join(folder, cells[0]))
		if in.Log == nil {
			t.Errorf("%s is no log: %v", cells[0], err)
			continue
		}
		var outcomes []string
		for _, s := range in.Log.Searches {
			outcomes = append(outcomes, string(s.Outcome))
		}
		got := strings.Join(outcomes, ",")
		// These logs print no goal and no verdict, so a success cannot be told.
		cannotTell := strings.HasPrefix(cells[0], "coq/eauto") && got == strings.ReplaceAll(cells[2], "proved", "unknown")
		if got != cells[2] && !cannotTell || in.Log.Unplaced > 0 {
			t.Errorf("%s: %s, want %s; %s", cells[0], got, cells[2], in.Log.Warning())
		}
		replayAll(t, in)
	}
}

func TestOpenGoesBetweenProblemsAndLogs(t *testing.T) {
	s, err := Opener{}.Open(t.Context(), "figure-1")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][2]string{
		{"step; open p & q -> p; continue", "The kernel accepted"},
		{"open coq-missing; continue", "Coq found no solution"},
		{"open lean-missing; goto end", "Lean found no solution"},
		{"open peirce; continue", "proved after 5 steps"},
	} {
		if got := do(t, s, c[0]); !strings.Contains(got, c[1]) {
			t.Errorf("%s: %s", c[0], got)
		}
	}
	for command, want := range map[string]string{"open pierce": `"peirce"`, "open (p & q": "never closed", "open coq-mising": `"coq-missing"`} {
		if err := s.Do(t.Context(), command).Err; err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", command, err)
		}
	}
}

func TestReloadFollowsAGrowingLogOnlyFromItsEnd(t *testing.T) {
	text := coqLog()
	path := filepath.Join(t.TempDir(), "growing")
	write := func(text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write(text[:len(text)/2])
	s, err := Opener{}.Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	place := func() [2]int { return [2]int{s.Snapshot().Catalogue.Current(), s.Time.Step()} }
	do(t, s, "continue")
	half := s.Time.Step()
	write(text)
	do(t, s, "reload")
	whole := s.Time.Step()
	if whole <= half {
		t.Errorf("the end moved from step %d to %d", half, whole)
	}
	write(text + text)
	do(t, s, "reload")
	if place() != [2]int{1, whole} {
		t.Errorf("a new search leaves it at %v", place())
	}
	write(text + text + text)
	do(t, s, "goto 1; reload")
	if place() != [2]int{1, 1} {
		t.Errorf("from step 1 it went to %v", place())
	}
}
