package prolog

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/logs/transcript"
)

func readText(tb testing.TB, text string) *transcript.Input {
	in := transcript.NewInput(tb.Context(), text)
	Format.Read(in)
	return in
}

func stored(tb testing.TB, name string) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + name + ".log")
	if err != nil {
		tb.Fatal(err)
	}
	return string(text)
}

func outcomes(in *transcript.Input) string {
	var words []string
	for _, s := range in.Searches {
		words = append(words, string(s.Outcome))
	}
	return strings.Join(words, " ")
}

var storedOutcomes = map[string]string{
	"backtrack": "proved", "backtrack_unify": "proved", "missing": "failed", "loop": "limit",
	"repeat": "proved", "cut": "failed", "long_term": "proved",
	"session": "proved failed proved failed proved failed proved unfinished limit",
}

func TestStoredLogs(t *testing.T) {
	for name, want := range storedOutcomes {
		t.Run(name, func(t *testing.T) {
			in := readText(t, stored(t, name))
			if got := outcomes(in); got != want || in.Unplaced > 0 {
				t.Errorf("got %q with %v unplaced, want %q", got, in.FirstUnplaced, want)
			}
			var sketches strings.Builder
			for _, s := range in.Searches {
				sketches.WriteString(s.Sketch())
				for _, remark := range s.Remarks {
					sketches.WriteString(remark + "\n")
				}
			}
			logictest.Golden(t, "testdata/"+name+".golden", sketches.String())
		})
	}
}

func TestEveryRunOfLinesIsPlaced(t *testing.T) {
	for _, name := range []string{"backtrack", "backtrack_unify", "loop", "missing"} {
		lines := strings.SplitAfter(stored(t, name), "\n")
		for from := range lines {
			for to := from + 1; to < len(lines); to++ {
				in := readText(t, strings.Join(lines[from:to], ""))
				if in.Unplaced > 0 {
					t.Fatalf("%s, lines %d to %d: %v unplaced", name, from+1, to, in.FirstUnplaced)
				}
				if from == 0 && to < len(lines)-2 && outcomes(in) != "unfinished" {
					t.Fatalf("%s up to line %d is %s", name, to, outcomes(in))
				}
			}
		}
	}
}

func TestAPasteFromTheMiddle(t *testing.T) {
	lines := strings.SplitAfter(stored(t, "backtrack"), "\n")
	in := readText(t, strings.Join(lines[9:20], ""))
	if outcomes(in) != "unknown" || len(in.Searches[0].Remarks) != 1 {
		t.Fatalf("got %q", outcomes(in))
	}
	logictest.Golden(t, "testdata/paste.golden", in.Searches[0].Sketch())
}

func TestAPortOfNoGoalIsReported(t *testing.T) {
	in := readText(t, "Call: (10) a\nExit: (14) b\nCall: (1x) c\nExit: (10) a\n")
	if outcomes(in) != "proved" || in.Unplaced != 2 || in.FirstUnplaced[0].Line != 2 {
		t.Errorf("got %q with %v unplaced", outcomes(in), in.FirstUnplaced)
	}
}

func TestThreadsAreSearchesApart(t *testing.T) {
	in := readText(t, "[Thread 3]    Call: (3) a\n   Call: (10) b\n[Thread 3]    Fail: (3) a\n   Exit: (10) b\n")
	if got := outcomes(in); got != "failed proved" {
		t.Errorf("got %q", got)
	}
}

func TestOnlyTheUsersGoalsLackClauses(t *testing.T) {
	for goal, builtIn := range map[string]bool{"1>2": true, "a=b": true, "lists:member(a, [])": true, "length(a, b, c)": false, "mine:p(1)": false} {
		g := readText(t, "Call: (9) "+goal+"\nFail: (9) "+goal).Searches[0].Root.Subgoals[0]
		if g.BuiltIn != builtIn || (len(g.Tries) == 1) != builtIn {
			t.Errorf("%s: built in %v, with %d tries", goal, g.BuiltIn, len(g.Tries))
		}
	}
}

func TestIndicators(t *testing.T) {
	for goal, want := range map[string]string{
		"query": "query/0", "f(a, [b, c|_1], 'x,(', (a, b))": "f/4", "_5120 is 6+ -1": "is/2", "-1.5<2*3": "(<)/2",
		`\+a=b`: `(\+)/1`, "lists:append([], _1, _1)": "lists:append/3", "clpfd:(_1#=_2+1)": "clpfd:(#=)/2",
		"ann likes f(x)": "likes/2", "[a|...]=[]": "(=)/2", "'my pred'(1)": "'my pred'/1", "f(x)=..[f, x]": "(=..)/2",
	} {
		if got := predicateOf(goal).String(); got != want {
			t.Errorf("%s is %s, want %s", goal, got, want)
		}
	}
}

func TestKeysAndShortenedGoals(t *testing.T) {
	key, variables, shortened := canonical("f(_90, '_7...', a_1, _G4, _90)")
	if key != "f(_1, '_7...', a_1, _2, _1)" || len(variables) != 2 || shortened {
		t.Errorf("got %q, %q, %v", key, variables, shortened)
	}
	if g := newGoal(port{goal: "walk([x|...])"}, 0); g.Kind != transcript.Shortened {
		t.Errorf("%s passes for whole", g.Text)
	}
}

func recursion(depth int) string {
	var b strings.Builder
	for level := range depth {
		fmt.Fprintf(&b, "   Call: (%d) down(_%d)\n", level+10, level)
	}
	for _, kind := range []string{"Exit", "Fail"} {
		for level := depth - 1; level >= 0; level-- {
			fmt.Fprintf(&b, "   %s: (%d) down(_%d)\n", kind, level+10, level)
		}
		if kind == "Exit" {
			fmt.Fprintf(&b, "   Call: (10) fail\n   Fail: (10) fail\n   Redo: (%d) down(_%d)\n", depth+9, depth-1)
		}
	}
	return b.String()
}

func TestADeepRecursion(t *testing.T) {
	const depth = 100_000
	in := readText(t, recursion(depth))
	if outcomes(in) != "failed" || in.Unplaced > 0 || in.Searches[0].Goals != depth+1 {
		t.Errorf("got %q with %d unplaced", outcomes(in), in.Unplaced)
	}
}

func BenchmarkRecursion(b *testing.B) {
	for _, depth := range []int{10_000, 100_000} {
		text := recursion(depth)
		b.Run(fmt.Sprint(depth), func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				readText(b, text)
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(stored(f, "cut"))
	f.Add("Exit: (3) a\nRedo: (4) m:(b=_1) ? skip\nUnify: (2) c\nX = 1 ;\n?- a.\nCall: (1,000) [user] 'a\n")
	f.Add("Call: (1) a\nFail: (2) [depth-limit exceeded] b\nException: (2) c\nERROR: Stack limit (1) exceeded\nfalse.")
	f.Fuzz(func(t *testing.T, text string) {
		for _, s := range readText(t, text).Searches {
			if s.Outcome == "" || s.Goals == 0 {
				t.Errorf("an empty search:\n%s", s.Sketch())
			}
		}
	})
}
