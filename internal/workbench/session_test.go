package workbench

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
)

func TestMain(m *testing.M) { os.Exit(logictest.Homeless(m)) }

// open starts on an example or a text, under flags written as "name=value".
func open(t rapid.TB, text string, flags ...string) *Session {
	t.Helper()
	src := Source{Input: problem.Inline(text)}
	if example, ok := library.Examples.Find(text); ok {
		src.Input = problem.Input{Name: example.Name, Text: example.Text}
	}
	for _, flag := range flags {
		name, value, _ := strings.Cut(flag, "=")
		src.Flags = append(src.Flags, problem.Setting{Name: name, Value: value})
	}
	s, err := Open(context.Background(), src)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// do runs commands that must succeed, and returns the last output on one line.
func do(t rapid.TB, s *Session, commands string) (output string) {
	t.Helper()
	for _, line := range debugger.Split(commands) {
		r := s.Do(context.Background(), line)
		if r.Err != nil {
			t.Fatalf("%s: %v", line, r.Err)
		}
		output = strings.Join(strings.Fields(r.Output), " ")
	}
	return output
}

// state writes out the whole tree, the queue and the settings.
func state(s *Session) string {
	s.Judge(context.Background())
	snap := s.Snapshot()
	var b strings.Builder
	options := snap.Prover.Options
	options.Rules = ""
	fmt.Fprintln(&b, snap.Step, snap.Outcome.Verdict, options)
	for z := range Typed(snap.Root).Walk(nil) {
		fmt.Fprintln(&b, z.ID(), z.Kind(), z.Status(), z.Step(), z.Goals())
		if z.Kind() == search.Action {
			fmt.Fprintln(&b, z.Rule().Name, z.Hold(), z.Candidate().Cost)
		}
	}
	for action := range snap.Root.Queue() {
		fmt.Fprintln(&b, action.ID())
	}
	return b.String()
}

func TestAnswers(t *testing.T) {
	for _, c := range []struct {
		problem, commands string
		step              int
		want              string
	}{
		{"figure-1", "break rule ∧I; continue", 3, "step 4 will run ∧I"},
		{"figure-1", "break rule &I; continue; continue", 6, "proved"},
		{"figure-1", "continue; break rule ∧I; rewind", 3, "step 4 will run ∧I"},
		{"figure-1", "break rule ∨L; continue", 0, "step 1 will run ∨L"},
		{"figure-1", "break rule ∨L; continue; continue", 6, "proved"},
		{"figure-1", "break goal B |- _; break goal |- _ & _; continue", 3, "breakpoint 2"},
		{"figure-1", "break depth 2; continue", 2, "step 3 will run →I"},
		{"figure-1", "break depth 2; delete 1; continue; rewind", 0, "the start"},
		{"endless", "goto 1500; break goal t(r(l(o))); rewind", 10, "step 11 will run right"},
		{"bindings", "break bind; continue", 0, "binding ?X = p"},
		{"loop", "break loop; continue", 1, "closing the loop sym, sym"},
		{"tactics", "break rule ∧E; continue", 0, "will run crush"},
		{"figure-1", "priority ∨L 1%; continue", 4, "proved"},
		{"figure-1", "step 2; priority →I off; continue", 5, "proved"},
		{"figure-1", "step 2; priority →I off; back; apply ∨R; continue", 6, "proved"},
		{"figure-1", "set max-depth 1; continue; set max-depth 0; continue", 6, "proved"},
		{"figure-1", "goto 4; focus 9; origin", 2, "step 2: ∨R"},
		{"p", "continue; continue", 0, "refuted after 0 steps"},
		{"figure-1", "goto 99", 6, "proved"},
		{"figure-1", "step 2; find ∧I; why", 2, "40% = 80% × 50% (best-first: highest product) queue number 2 of 2; outranked by 48% →I"},
		{"figure-1", "step 3; focus 2; why", 3, "A, B ⊢ C: no rule matches"},
		{"figure-1", "continue; root; why", 6, "proved at step 6, when Assm on A ⊢ A closed"},
		{"bindings", "continue; root; why", 5, "?X holds goals 1, 2 together; given in the problem bound to p by Assm at step 1 (failed)"},
		{"loop", "step 2; move down; why", 2, "repeats node 1 by sym, sym"},
		{"diamonds", "step 5; focus 19; why", 5, "also expanded at node 14, step 5"},
		{"figure-1", "priority Assm off; continue; root; why", 4, "A ⊢ A: Assm matches, but is off"},
		{"figure-1", "apply ∨R; apply ∧I; restart; set timeout 5s", 0, "in place of the 2 steps after it Your 2 steps by hand went into"},
		{"p & q |- p", "apply decide; proof", 1, "═ decided"},
		{"figure-1", "why-not ∧I", 0, "does not match"},
		{"figure-1", "why-not ∨R", 0, "outranked by 80% ∨L"},
		{"figure-1", "priority ∨R off; why-not ∨R", 0, "it is off"},
		{"unsafe-rule", "step; why-not ∨R", 1, "dropped by the safe rule ∨L at step 1"},
		{"figure-1", "set max-depth 1; step; move down; why-not →I", 1, "cut by --max-depth 1"},
		{"figure-1", "priority ∨L 1%; continue; root; why-not ∨L", 4, "no longer needed: node 1 above it is proved"},
		{"figure-1", "continue; root; why-not ∨L", 6, "it did fire, at step 1"},
		{"figure-1", "continue; profile", 6, "Assm 2 0 2 (50%)"},
		{"figure-1", "compare strategy depth-first", 0, "They part at step 2."},
		{"figure-1", "compare priority ∨L 1%", 0, "steps 6 4"},
		{"figure-1", "compare max-depth 9", 0, "They take the same steps."},
		{"peirce", "compare logic intuitionistic", 0, "verdict proved refuted"},
		{"figure-1", "continue; dead-ends", 6, "2 of 6 steps (33%)"},
		{"figure-1", "apply ∨L; hint", 1, `Step 1, ∨L, made it hopeless: undo it with "goto 0"`},
		{"fallacy", "hint", 0, "the problem itself is false"},
		{"figure-1", "continue; root; jump proof; jump proof", 6, "∧I 50%"},
		{"figure-1", "step 4; root; jump goal; jump goal", 4, "node 19, cluster"},
		{"figure-1", "step 4; mark here; root; jump action; jump back; jump back; jump forward; focus here", 4, "∧I 50%"},
		{"figure-1", "continue; root; find C; find; find-previous", 6, "A ⊢ B → C"},
		{"figure-1", "down; down; right; where", 0, "position [[1],[0],[0]] moves ↓ ↓ →"},
		{"tactics", "step; show", 1, "step 1 made 5 inferences"},
		{"exercises", "problem curry; continue; problem 4; continue", 4, "refuted"},
		{"peirce", "set logic intuitionistic; continue", 2, "refuted"},
	} {
		s := open(t, c.problem)
		if got := do(t, s, c.commands); !strings.Contains(got, c.want) || s.Time.Step() != c.step {
			t.Errorf("%s: %s\nat step %d: %s\nwant step %d: %s", c.problem, c.commands, s.Time.Step(), got, c.step, c.want)
		}
	}
}

func TestMistakesChangeNothing(t *testing.T) {
	for line, want := range map[string]string{
		"stpe":                 `did you mean "step"`,
		"step x":               "not a whole number",
		"step 99999999999999":  "too large",
		"restart now":          "takes nothing",
		"goto":                 "usage: goto",
		"break rul ∧I":         `did you mean "rule"`,
		"break rule Asm":       `did you mean "Assm"`,
		"break goal (p":        "never closed",
		"priority ∨L 120%":     "100",
		"set stratgy astar":    `did you mean "strategy"`,
		"set strategy a-star":  "astar",
		"set rules nonesuch":   "nonesuch",
		"apply ∧I":             "does not fit",
		"apply ∨L":             "applied here already, at step 1",
		"apply ∨R#2":           "only 1 way",
		"apply ∨R goal 2":      "no goal 2",
		"apply":                "nothing left",
		"focus 99":             "no node 99",
		"left":                 "first child",
		"find zebra":           "nothing among",
		"delete 1":             "no breakpoint 1",
		"export pdf x":         "not one of",
		"save /no/such/folder": "folder",
	} {
		s := open(t, "figure-1")
		do(t, s, "step 3; back 2")
		before := fmt.Sprint(state(s), s.Focus.At().ID(), s.Time.End(), s.Breaks.All())
		if err := s.Do(t.Context(), line).Err; err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", line, err, want)
		}
		if fmt.Sprint(state(s), s.Focus.At().ID(), s.Time.End(), s.Breaks.All()) != before {
			t.Errorf("%s changed the session", line)
		}
	}
}

// Random commands, with many that are refused, and the states that each step has had.
func TestAnyRouteGivesTheSameState(t *testing.T) {
	path := filepath.Join(t.TempDir(), "work.zrec")
	rapid.Check(t, func(t *rapid.T) {
		s := open(t, rapid.SampledFrom(logictest.Explorable).Draw(t, "example"), "max-steps=150")
		seen := map[int]string{0: state(s)}
		for range rapid.IntRange(1, 25).Draw(t, "length") {
			line := logictest.Command(proverOf(s.Work).Names()).Draw(t, "command")
			version, from, before := s.Time.Moment().Version, s.Time.Step(), state(s)
			if s.Do(context.Background(), line).Err != nil && state(s) != before {
				t.Fatalf("%s was refused, and changed the state", line)
			}
			for n := range seen {
				if s.Time.Moment().Version != version && (n > from || n == from && s.Time.Step() == from) {
					delete(seen, n)
				}
			}
			now := state(s)
			if old, ok := seen[s.Time.Step()]; ok && old != now {
				t.Fatalf("step %d was\n%s\nand is now\n%s", s.Time.Step(), old, now)
			}
			seen[s.Time.Step()] = now
			if err := s.Time.Now().Check(); err != nil {
				t.Fatal(err)
			}
		}
		do(t, s, "save "+path)
		reopened := reopen(t, path)
		describe := func(s *Session) string {
			return fmt.Sprint(state(s), s.Focus.At().ID(), s.Time.End(), s.Time.Events(), do(t, s, "breaks"))
		}
		if describe(reopened) != describe(s) {
			t.Fatalf("saved\n%s\nreopened\n%s", describe(s), describe(reopened))
		}
		for n := s.Time.End(); n >= 0; n-- {
			for _, session := range []*Session{s, reopened} {
				if want, ok := seen[n]; ok && do(t, session, fmt.Sprint("goto ", n)) != "" && state(session) != want {
					t.Fatalf("goto %d gives another state", n)
				}
			}
		}
	})
}

func reopen(t rapid.TB, path string) *Session {
	t.Helper()
	src, err := Read(path, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Open(context.Background(), src)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestLongTravelReplaysExactly(t *testing.T) {
	s := open(t, "endless")
	brief := func() string { return do(t, s, "queue 3") + fmt.Sprint(s.Time.Now().Nodes()) }
	seen := map[int]string{}
	for _, n := range []int{1, 63, 64, 700, 4097, 5000, 9000} {
		if do(t, s, fmt.Sprint("goto ", n)); n == 700 {
			do(t, s, "priority left 55%")
		}
		seen[n] = brief()
	}
	for range 2 {
		for n, want := range seen {
			if do(t, s, fmt.Sprint("goto ", n)); brief() != want {
				t.Errorf("step %d differs on return", n)
			}
		}
		s.Time.Thin()
	}
}

// provable draws a theorem of one of the logics, and the flags for it.
func provable(t *rapid.T) (goal, flag string) {
	f := logictest.Formula(3).Draw(t, "formula")
	if !logictest.Tautology(f) {
		f = logic.Or(f, logic.Not(f))
	}
	if rapid.Bool().Draw(t, "classical") {
		return f.String(), "logic=classical"
	}
	return logic.Not(logic.Not(f)).String(), "logic=intuitionistic"
}

func followHints(t rapid.TB, s *Session) {
	t.Helper()
	for n := 0; s.Time.Root().Status() != search.Proved; n++ {
		if do(t, s, "hint; apply"); n > 5000 {
			t.Fatalf("the hints go on for ever")
		}
	}
	if o := outcomeOf(s.Work); o.Verdict != prover.Proved {
		t.Fatalf("%s: %v", o.Verdict, o.Err)
	}
}

func TestHintsReachAProof(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		goal, flag := provable(t)
		s := open(t, goal, flag)
		for range rapid.IntRange(0, 4).Draw(t, "detours") {
			s.Do(context.Background(), rapid.SampledFrom([]string{"step", "apply ∨R1", "apply ∨R2", "apply →→L", "up", "down"}).Draw(t, "detour"))
		}
		followHints(t, s)
	})
	for _, example := range []string{"figure-1", "bindings", "transitivity", "hilbert-identity", "natural-deduction", "not-not", "tactics", "unsafe-rule", "loop"} {
		t.Run(example, func(t *testing.T) {
			s := open(t, example)
			followHints(t, s)
			if hand, hint, _ := s.Authorship(); hand > 0 || hint == 0 {
				t.Errorf("%d steps by hand and %d by hint", hand, hint)
			}
		})
	}
}

func TestScriptsReplay(t *testing.T) {
	replay := func(t rapid.TB, problem string, flags ...string) {
		s := open(t, problem, flags...)
		do(t, s, "continue")
		script := s.Do(context.Background(), "export script -")
		fresh := open(t, problem)
		do(t, fresh, script.Output)
		if o := outcomeOf(fresh.Work); script.Err != nil || o.Verdict != prover.Proved {
			t.Fatalf("%s after\n%s\n%v", o.Verdict, script.Output, script.Err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		goal, flag := provable(t)
		replay(t, goal, flag, "rules="+rapid.SampledFrom([]string{"auto", map[bool]string{true: "lk", false: "g4ip"}[flag == "logic=classical"]}).Draw(t, "rules"))
	})
	for _, example := range []string{"figure-1", "bindings", "clusters", "transitivity", "hilbert-identity", "natural-deduction", "tactics", "all-proofs", "exercises"} {
		replay(t, example)
		replay(t, example, "no-clusters")
	}
}

func TestReloadKeepsTheStepAndTheLastGoodSearch(t *testing.T) {
	path := filepath.Join(t.TempDir(), "p.zippy")
	write := func(text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("use paper\ngoal A ⊢ (B → C) ∨ (A ∧ A)\n")
	s := reopen(t, path)
	do(t, s, "apply ∨R; step 2; break rule Assm")
	write("use paper\ngoal (A\n")
	before := state(s)
	if err := s.Do(t.Context(), "reload").Err; err == nil || !strings.Contains(err.Error(), "p.zippy:2:6") || state(s) != before {
		t.Errorf("a broken save: %v", err)
	}
	write("use paper\npriority ∨L 1%\ngoal A ⊢ (B → C) ∨ (A ∧ A)\n")
	do(t, s, "reload")
	if hand, _, searched := s.Authorship(); hand != 1 || searched != 2 || s.Breaks.Len() != 1 || !strings.Contains(do(t, s, "step"), "proved after 4") {
		t.Errorf("after the reload: %d by hand, %d by search, %d breakpoints", hand, searched, s.Breaks.Len())
	}
	if err := s.Do(t.Context(), "save "+path).Err; err == nil || !strings.Contains(err.Error(), "part of the problem") {
		t.Errorf("saving over the problem: %v", err)
	}
}

func TestWorkByHandIsRescued(t *testing.T) {
	s := open(t, "exercises")
	if do(t, s, "step"); strings.Contains(do(t, s, "problem 2"), "went into") {
		t.Error("steps of the search were taken for work by hand")
	}
	_, path, found := strings.Cut(do(t, s, "apply →L; problem 1; set logic intuitionistic"), "went into ")
	if !found {
		t.Fatal("the work was dropped without a word")
	}
	kept := reopen(t, path)
	do(t, kept, "problem 2")
	if hand, _, _ := kept.Authorship(); hand != 1 {
		t.Errorf("%d steps by hand were kept", hand)
	}
}

func TestCompletion(t *testing.T) {
	snap := open(t, "figure-1").Snapshot()
	for line, want := range map[string]string{
		"wh": "where|why|why-not", "step; break r": "step; break rule", "break rule A": "break rule Assm", "set strategy d": "set strategy depth-first", "step x": "",
	} {
		if got := strings.Join(snap.Complete(line), "|"); got != want {
			t.Errorf("%q: got %q", line, got)
		}
	}
}

func TestNoKeyHasTwoMeanings(t *testing.T) {
	meaning := map[string]string{}
	for _, k := range append(table.Keys(), debugger.ScreenKeys...) {
		if err := table.Check(k.Line); err != nil && k.Line != "" && !strings.HasSuffix(k.Line, " ") {
			t.Errorf("%v: %v", k.Names, err)
		}
		for _, name := range k.Names {
			if old, taken := meaning[name]; taken {
				t.Errorf("%q means %q and %q", name, old, k.Line)
			}
			meaning[name] = k.Line
		}
	}
}

func TestBreakpointsMeanTheSameBothWays(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := open(t, rapid.SampledFrom(logictest.Explorable).Draw(t, "example"), "max-steps=60")
		do(t, s, "break "+rapid.SampledFrom([]string{"loop", "growth", "bind", "depth 3", "goal _ & _", "rule " + proverOf(s.Work).Names()[1]}).Draw(t, "condition"))
		var forwards, backwards []int
		for strings.HasPrefix(s.Do(context.Background(), "continue").Output, "breakpoint") {
			forwards = append(forwards, s.Time.Step())
		}
		for strings.HasPrefix(s.Do(context.Background(), "rewind").Output, "breakpoint") {
			backwards = append([]int{s.Time.Step()}, backwards...)
		}
		if fmt.Sprint(forwards) != fmt.Sprint(backwards) {
			t.Fatalf("continue stops at %v, and rewind at %v", forwards, backwards)
		}
	})
}

func TestSlowCommandsObeyTheTimeout(t *testing.T) {
	var pigeons, clashes []string
	const holes = 14
	for i := range holes + 1 {
		var homes []string
		for hole := range holes {
			homes = append(homes, fmt.Sprintf("p%d_%d", i, hole))
			for j := range i {
				clashes = append(clashes, fmt.Sprintf("p%d_%d & p%d_%[2]d", i, hole, j))
			}
		}
		pigeons = append(pigeons, strings.Join(homes, " | "))
	}
	s := open(t, "use paper\ntactic spin off = spin\ngoal "+strings.Join(pigeons, ", ")+" |- "+strings.Join(clashes, " | "), "timeout=50ms", "max-steps=0")
	for _, line := range []string{"hint", "model", "dead-ends", "apply decide", "apply spin"} {
		if err := s.Do(t.Context(), line).Err; err == nil || !strings.Contains(err.Error(), "cut by --timeout") {
			t.Errorf("%s: %v", line, err)
		}
	}
}
