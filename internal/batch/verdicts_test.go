package batch

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/fit"
)

// A problem for each verdict. The endless one ends only at a limit.
const (
	provedText  = "goal p |- p\n"
	refutedText = "goal p |- q\n"
	stuckText   = "use paper\ngoal p & q |- p\n"
	brokenText  = "goal p -> (q\n"
	endlessText = "axiom grow 50%\n  |- t(s(X))\n  ---\n  |- t(X)\n\ngoal |- t(o)\n"
)

// A verdictLine is what these tests read of a line of prove --json.
type verdictLine struct {
	Goal, Verdict, Limit, Error string
	Steps                       int
}

func proveFiles(t *testing.T, jobs int, paths []string, flags ...problem.Setting) (lines []verdictLine, code Exit) {
	t.Helper()
	var out, errs bytes.Buffer
	c := Config{Args: paths, Flags: flags, JSON: true, Jobs: jobs, Text: fit.Room{Width: 400}, Stdout: &out, Stderr: &errs}
	code, err := Prove(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	for text := range strings.Lines(out.String()) {
		var line verdictLine
		if err := json.Unmarshal([]byte(text), &line); err != nil {
			t.Fatal(err)
		}
		lines = append(lines, line)
	}
	return lines, code
}

func problemFiles(t *testing.T, texts ...string) (paths []string) {
	t.Helper()
	for _, text := range texts {
		paths = append(paths, problemFile(t, text))
	}
	return paths
}

func verdictsIn(lines []verdictLine) string {
	var verdicts []string
	for _, line := range lines {
		verdicts = append(verdicts, line.Verdict)
	}
	return strings.Join(verdicts, " ")
}

func TestResultsKeepTheirOrderUnderAnyNumberOfJobs(t *testing.T) {
	texts := []string{endlessText} // the others end long before it
	want := []string{"⊢ t(o)"}
	for i := range 20 {
		texts = append(texts, fmt.Sprintf("goal a%d |- a%[1]d\ngoal a%[1]d |- b\n", i))
		want = append(want, fmt.Sprintf("a%d ⊢ a%[1]d", i), fmt.Sprintf("a%d ⊢ b", i))
	}
	paths := problemFiles(t, texts...)
	steps := problem.Setting{Name: "max-steps", Value: "500"}
	alone, _ := proveFiles(t, 1, paths, steps)
	if !slices.EqualFunc(alone, want, func(line verdictLine, goal string) bool { return line.Goal == goal }) {
		t.Fatalf("got %v, want the goals %q", alone, want)
	}
	for _, jobs := range []int{2, 8, 64} {
		if got, _ := proveFiles(t, jobs, paths, steps); !slices.Equal(got, alone) {
			t.Errorf("%d jobs give %v, and one gives %v", jobs, got, alone)
		}
	}
}

func TestTheExitCodeIsThatOfTheWorstVerdict(t *testing.T) {
	bestFirst := []struct {
		text, verdict string
		code          Exit
	}{
		{provedText, "proved", 0},
		{refutedText, "refuted", 1},
		{stuckText, "stuck", 3},
		{endlessText, "limit", 3},
		{brokenText, "error", 2},
	}
	for i, first := range bestFirst {
		for j, second := range bestFirst {
			lines, code := proveFiles(t, 2, problemFiles(t, first.text, second.text), problem.Setting{Name: "max-steps", Value: "20"})
			want := first.verdict + " " + second.verdict
			if got := verdictsIn(lines); got != want || code != bestFirst[max(i, j)].code {
				t.Errorf("%s: got %s, and exit code %d", want, got, code)
			}
		}
	}
}

func TestABadFileCostsOnlyItself(t *testing.T) {
	good := problemFiles(t, provedText, refutedText)
	for name, bad := range map[string]string{
		"a syntax error":   problemFile(t, brokenText),
		"an empty file":    problemFile(t, ""),
		"binary data":      problemFile(t, "\x7fELF\x02\x01\x00\x00\xff\xfe\x00"),
		"unknown rules":    problemFile(t, "use nothing-of-the-kind\n"+provedText),
		"a file not there": filepath.Join(t.TempDir(), "absent.zippy"),
	} {
		for _, jobs := range []int{1, 4} {
			lines, code := proveFiles(t, jobs, []string{good[0], bad, good[1]})
			if verdictsIn(lines) != "proved error refuted" || code != BadInput {
				t.Fatalf("%s: got %v, and exit code %d", name, lines, code)
			}
			if !strings.Contains(lines[1].Error, filepath.Base(bad)) {
				t.Errorf("%s: %q does not name the file", name, lines[1].Error)
			}
		}
	}
}

func TestALimitIsNamedAndHoldsForEachProblemAlone(t *testing.T) {
	paths := problemFiles(t, endlessText, provedText, endlessText)
	for _, c := range []struct {
		limit problem.Setting
		steps int // 0 if that depends on the machine
	}{
		{problem.Setting{Name: "max-steps", Value: "30"}, 30},
		{problem.Setting{Name: "max-depth", Value: "7"}, 7},
		{problem.Setting{Name: "timeout", Value: "500ms"}, 0},
	} {
		lines, code := proveFiles(t, 1, paths, problem.Setting{Name: "max-depth", Value: "0"}, problem.Setting{Name: "max-steps", Value: "0"}, c.limit)
		if verdictsIn(lines) != "limit proved limit" || code != NoAnswer {
			t.Fatalf("%v: got %v, and exit code %d", c.limit, lines, code)
		}
		for _, line := range []verdictLine{lines[0], lines[2]} {
			wrongSteps := c.steps != 0 && line.Steps != c.steps
			if line.Limit != c.limit.Name || wrongSteps {
				t.Errorf("%v: got %+v", c.limit, line)
			}
		}
	}
}

func TestABadCommandLinePrintsNoResult(t *testing.T) {
	goals := []string{"p |- p"}
	for cause, c := range map[string]Config{
		"needs a file":   {Jobs: 1},
		"--jobs":         {Goals: goals},
		"needs --export": {Goals: goals, Jobs: 1, Output: filepath.Join(t.TempDir(), "out")},
	} {
		var out bytes.Buffer
		c.Stdout = &out
		c.Stderr = &out
		code, err := Prove(t.Context(), c)
		if code != BadInput || !strings.Contains(fmt.Sprint(err), cause) || out.Len() > 0 {
			t.Errorf("%s: got exit code %d, %v and %q", cause, code, err, out.String())
		}
	}
}
