package coq

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logs/transcript"
)

func readText(text string) *transcript.Input {
	in := transcript.NewInput(context.Background(), text)
	Format.Read(in)
	return in
}

func load(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func storedLogs(t testing.TB) map[string]string {
	paths, _ := filepath.Glob("testdata/*.log")
	logs := map[string]string{}
	for _, path := range paths {
		logs[strings.TrimSuffix(filepath.Base(path), ".log")] = load(t, path)
	}
	return logs
}

func outcomes(in *transcript.Input) string {
	var all []string
	for _, s := range in.Searches {
		all = append(all, string(s.Outcome))
	}
	return strings.Join(all, ",")
}

// trees sketches the searches without their line numbers.
func trees(in *transcript.Input) string {
	var b strings.Builder
	for _, s := range in.Searches {
		_, tree, _ := strings.Cut(s.Sketch(), ": ")
		b.WriteString(tree)
	}
	return b.String()
}

func TestStoredLogs(t *testing.T) {
	for name, text := range storedLogs(t) {
		in := readText(text)
		path := "testdata/" + name + ".golden"
		if os.Getenv("ZIPPY_UPDATE") != "" {
			if err := os.WriteFile(path, []byte(trees(in)), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got := trees(in); got != load(t, path) || in.Unplaced > 0 {
			t.Errorf("%s has %d unplaced, and reads as\n%s", name, in.Unplaced, got)
		}
		if !slices.ContainsFunc(strings.Split(text, "\n"), Format.Recognises) {
			t.Errorf("%s is not recognised", name)
		}
	}
}

func TestOtherTextIsNotRecognised(t *testing.T) {
	for _, line := range []string{"* a list item", "12: a numbered line", "1.2-3 : a range", "Debug: started", "Error: no"} {
		if in := readText(line + "\n\n"); Format.Recognises(line) || in.Unplaced > 0 {
			t.Errorf("%q is taken for Coq's", line)
		}
	}
}

func TestLogsAsTheyCome(t *testing.T) {
	changes := map[string]func(string) string{
		"no prefixes":     strings.NewReplacer("Debug: ", "", "Debug:\n", "").Replace,
		"build output":    strings.NewReplacer("\nDebug:", "\nCOQC B.v\nx is defined (twice\nDebug:").Replace,
		"parallel build":  strings.NewReplacer("\n", "\nmake[1]: Entering directory 'b'\n").Replace,
		"warnings":        strings.NewReplacer("\nDebug:", "\nFile \"A.v\", line 1:\nWarning: old\n[deprecated]\nDebug:").Replace,
		"indented":        func(text string) string { return "    " + strings.ReplaceAll(text, "\n", "\n    ") },
		"no last newline": strings.TrimSpace,
	}
	for name, text := range storedLogs(t) {
		want := trees(readText(text))
		for change, apply := range changes {
			in := readText(apply(text))
			if got := trees(in); got != want || in.Unplaced > 0 {
				t.Errorf("%s with %s has %d unplaced, and reads as\n%s", name, change, in.Unplaced, got)
			}
		}
	}
}

func TestWrappingChangesNothing(t *testing.T) {
	logs := storedLogs(t)
	if got, want := trees(readText(logs["tc_wrapped"])), trees(readText(logs["tc_wrapped_wide"])); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestCutAtAnyByte(t *testing.T) {
	for name, text := range storedLogs(t) {
		for end := range min(len(text), 2000) {
			in := readText(text[:end])
			if in.Unplaced > 0 {
				t.Fatalf("%s cut after %q: unplaced %v", name, text[max(end-40, 0):end], in.FirstUnplaced)
			}
		}
	}
}

func TestPasteFromAnyLine(t *testing.T) {
	for name, text := range storedLogs(t) {
		for rest := text; rest != ""; _, rest, _ = strings.Cut(rest, "\n") {
			if in := readText(rest); in.Unplaced > 0 {
				t.Errorf("%s from %.60q: unplaced %v", name, rest, in.FirstUnplaced[0])
				break
			}
		}
	}
}

func TestEndings(t *testing.T) {
	const (
		root    = "1: looking for A without backtracking\n1.1: simple apply a on A, 2 subgoal(s)\n"
		first   = root + "1.1-1 : B\n"
		sought  = first + "1.1-1: looking for B without backtracking\n"
		solved  = sought + "1.1-1.1: exact b on B, 0 subgoal(s)\n"
		noMatch = sought + "1.1-1: no match for B, 0 possibilities\n"
		inner   = "1: looking for C without backtracking\n1.1: exact c on C, 0 subgoal(s)\n"
	)
	for _, c := range []struct{ name, log, want string }{
		{"a subgoal is due", root, "unfinished"},
		{"a limit or a cut", first, "unknown"},
		{"a limit", first + "Error: Tactic failure: Proof search reached its limit.\n", "limit"},
		{"a hint is due", sought, "unfinished"},
		{"a sibling is due", solved, "unfinished"},
		{"a sibling solved by unification", solved + inner, "proved,proved"},
		{"nothing is due", noMatch, "failed"},
		{"half a message", noMatch + "Debug: 1.2: simple app", "unfinished"},
		{"half a path", noMatch + "Debug: 1.", "unfinished"},
		{"a failure is due", "Starting resolution with 1 goal(s)\n" + noMatch, "unfinished"},
		{"a timeout", noMatch + "File \"A.v\", line 1:\nError: Timeout!\n", "unfinished"},
		{"inside an inner search", sought + inner, "unfinished"},
		{"no start of a path", "2-1 : X\nDebug: " + strings.TrimPrefix(noMatch, first), "failed"},
		{"no start", strings.TrimPrefix(solved, root), "unknown"},
	} {
		if in := readText(c.log); outcomes(in) != c.want || in.Unplaced > 0 {
			t.Errorf("%s: want %s, got %d unplaced and\n%s", c.name, c.want, in.Unplaced, trees(in))
		}
	}
}

func TestStrayMessagesAreCounted(t *testing.T) {
	text := storedLogs(t)["tc_backtrack"]
	for _, stray := range []string{"7.3-2: looking for X with backtracking", "1.9: exact x on X, 0 subgoal(s)", "1.1: unheard of"} {
		in := readText(strings.Replace(text, "Debug: 1.2:", "Debug: "+stray+"\nDebug: 1.2:", 1))
		if in.Unplaced != 1 || in.FirstUnplaced[0].Line != 9 || trees(in) != trees(readText(text)) {
			t.Errorf("%q: unplaced %v in\n%s", stray, in.FirstUnplaced, trees(in))
		}
	}
}

func TestRunningHintsUseNoNumber(t *testing.T) {
	text := storedLogs(t)["tc_nested"]
	const inner = "Debug: 1: looking for (Small"
	in := readText(strings.Replace(text, inner, "Debug: 1.1-1.1: running (*external*) tac on\n(Fits 3)\n"+inner, 1))
	if in.Unplaced > 0 || trees(in) != trees(readText(text)) {
		t.Errorf("unplaced %v in\n%s", in.FirstUnplaced, trees(in))
	}
}

func TestTerms(t *testing.T) {
	for printed, want := range map[string][2]string{
		"(R ?b ?a' ?b)":  {"R ?b ?a' ?b", "R ?1 ?2 ?1"},
		"(a =? b)":       {"a =? b", ""},
		"(A * B)%type":   {"(A * B)%type", ""},
		"(A) -> (B)":     {"(A) -> (B)", ""},
		`(Token "(" ?α)`: {`Token "(" ?α`, `Token "(" ?1`},
	} {
		if got := (terms{}).get(printed); got.text != want[0] || got.key != want[1] {
			t.Errorf("%s has text %q and key %q", printed, got.text, got.key)
		}
	}
}

func TestRuleNames(t *testing.T) {
	for hint, want := range map[string]string{
		"simple eapply @M.foo":                    "M.foo",
		"simple apply eq_sym ; trivial (in core)": "eq_sym",
		"unfold not (in core)":                    "unfold not",
		"(*external*) (class_apply @flip1)":       "class_apply flip1",
		"(*external*) (class_apply @eq_proper_proxy || class_apply @reflexive_proper_proxy)": "class_apply eq_proper_proxy …",
	} {
		if got := ruleName(hint); got != want {
			t.Errorf("%s is called %q", hint, got)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range storedLogs(f) {
		f.Add(text[:min(len(text), 900)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, s := range readText(text).Searches {
			if s.Outcome == "" || s.Goals == 0 {
				t.Errorf("outcome %q, with %d goals", s.Outcome, s.Goals)
			}
			checkOrder(t, &s.Root)
		}
	})
}

// checkOrder checks that the replay reaches each try after the one above it.
func checkOrder(t *testing.T, above *transcript.Try) {
	for _, g := range above.Subgoals {
		for _, below := range g.Tries {
			if below.Step() <= above.Step() {
				t.Fatalf("step %d is below step %d", below.Step(), above.Step())
			}
			checkOrder(t, below)
		}
	}
}

// BenchmarkRead reads failed searches of two sizes, which should go at much the same rate.
func BenchmarkRead(b *testing.B) {
	for _, height := range []int{12, 15} {
		var log strings.Builder
		writeTower(&log, "1", height)
		b.Run(strconv.Itoa(height), func(b *testing.B) {
			b.SetBytes(int64(log.Len()))
			for b.Loop() {
				readText(log.String())
			}
		})
	}
}

func writeTower(log *strings.Builder, path string, height int) {
	fmt.Fprintf(log, "Debug:\n%s: looking for (T%d nat) without backtracking\n", path, height)
	if height == 0 {
		fmt.Fprintf(log, "Debug: %s: no match for (T0 nat), 0 possibilities\n", path)
		return
	}
	for k := 1; k <= 2; k++ {
		fmt.Fprintf(log, "Debug: %s.%d: simple apply via%d on\n(T%d nat), 1 subgoal(s)\n", path, k, k, height)
		fmt.Fprintf(log, "Debug: %s.%d-1 : (T%d nat)\n", path, k, height-1)
		writeTower(log, fmt.Sprintf("%s.%d-1", path, k), height-1)
	}
}
