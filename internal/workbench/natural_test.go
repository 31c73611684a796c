package workbench

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/fitch/fitchtest"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// checkedFitch returns the finished proof's text, once the independent checker has accepted it.
func checkedFitch(t rapid.TB, s *Session) string {
	t.Helper()
	p := proverOf(s.Work)
	r := s.Do(context.Background(), "export fitch -")
	if r.Err != nil {
		t.Fatal(r.Err)
	}
	if err := fitchtest.Check(r.Output, p.GoalText(), p.Options.Logic == logic.Classical); err != nil {
		t.Fatalf("%v in\n%s", err, r.Output)
	}
	return r.Output
}

func numberedLines(proof string) (n int) {
	for line := range strings.Lines(proof) {
		var number int
		if _, err := fmt.Sscanf(line, "%d │", &number); err == nil {
			n = number
		}
	}
	return n
}

func validIn(l logic.Logic, goal logic.Sequent) bool {
	valid, _ := decide.Valid(context.Background(), l, goal)
	return valid
}

func TestHintsReachAFitchProofFromAnyState(t *testing.T) {
	detours := strings.Split("step,apply ∨I,apply ∨I#2,apply ∨E,apply →E,apply ¬E,apply ↔E,apply ↔E#2,apply X,apply IP,apply →I,apply ∧E,back,up", ",")
	rapid.Check(t, func(t *rapid.T) {
		l := rapid.SampledFrom([]logic.Logic{logic.Classical, logic.Intuitionistic}).Draw(t, "logic")
		goal := logictest.Sequent(3).Filter(func(s logic.Sequent) bool { return validIn(l, s) }).Draw(t, "goal")
		s := open(t, goal.String(), "rules=fitch", "logic="+l.String())
		taken := rapid.SliceOfN(rapid.SampledFrom(detours), 0, 6).Draw(t, "detours")
		for _, line := range taken {
			s.Do(context.Background(), line)
		}
		followHints(t, s)
		proof := checkedFitch(t, s)
		if len(taken) == 0 && validIn(logic.Intuitionistic, goal) && strings.Contains(proof, " IP ") {
			t.Fatalf("a needless IP in\n%s", proof)
		}
		fresh := open(t, goal.String())
		do(t, fresh, s.Do(context.Background(), "export script -").Output)
		if o := outcomeOf(fresh.Work); o.Verdict != prover.Proved {
			t.Fatalf("the script leaves it %s", o.Verdict)
		}
	})
}

func TestPelletierByHints(t *testing.T) {
	for i, want := range []int{15, 9, 9, 15, 17, 8, 11, 10, 29, 16, 5, 59, 26, 39, 20, 12, 67} {
		s := open(t, "pelletier")
		do(t, s, fmt.Sprint("problem ", i+1))
		followHints(t, s)
		if proof := checkedFitch(t, s); numberedLines(proof) != want {
			t.Errorf("problem %d should take %d lines:\n%s", i+1, want, proof)
		}
	}
}

func TestPelletierBySearch(t *testing.T) {
	for i := range 17 {
		s := open(t, "pelletier", "max-steps=5000")
		do(t, s, fmt.Sprintf("problem %d; continue", i+1))
		if s.Time.Root().Status() != search.Proved {
			t.Fatalf("problem %d is not proved after %d steps", i+1, s.Time.Step())
		}
		checkedFitch(t, s)
	}
}

func TestFitchByHand(t *testing.T) {
	for _, c := range []struct{ goal, commands, want string }{
		{"p ∨ q, p → r ⊢ q ∨ r", "hint", `Use p ∨ q by ∨E: show q ∨ r from p, and again from q. "apply" does it, as would "apply ∨E with p ∨ q".`},
		{"q → r, p → q, p ⊢ r", "hint", "Use p → q by →E: you have p, so you get q."},
		{"q ⊢ p ∨ q", "hint", `"apply ∨I with q"`},
		{"q ⊢ p ∨ q", "apply ∨I#2", "step 2 by hand: R on q ⊢ q closed it"},
		{"p ↔ q, q ⊢ p", "apply ↔E", "step 3 by hand: R"},
		{"p, p → q ⊢ q", "apply →E; back", "step 0"},
		{"p, p → q ⊢ q ∧ q", "apply →E; apply ∧I; back", "step 2 by hand: R"},
		{"p ⊢ q, p", "apply ∨I#2", "p ⊢ q ∨ p"},
		{"p ⊢ ¬q", "apply →I", "¬q is a negation"},
		{"¬p, p ⊢ q", "apply →E", "does not fit"},
		{"p ∧ q ⊢ r", "apply ∧E; apply ∧E", "it would add nothing new, since you have p already"},
		{"p → q ⊢ p", "apply →E", "it would need p first, which is the goal itself"},
		{"¬p ⊢ p", "apply IP", "you have ¬p already"},
		{"p ⊢ ⊥", "apply IP", "the goal is ⊥ already"},
		{"p ⊢ p ∨ q", "apply ∨I#2; hint", "made it hopeless"},
	} {
		s, got := open(t, c.goal, "rules=fitch"), ""
		for line := range strings.SplitSeq(c.commands, "; ") {
			r := s.Do(context.Background(), line)
			got = strings.Join(strings.Fields(fmt.Sprint(r.Output, r.Err)), " ")
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s on %s: want %q in %q", c.commands, c.goal, c.want, got)
		}
	}
}

func TestNaturalDeductionIsKnownByItsContent(t *testing.T) {
	set, _ := library.Rules.Find("fitch")
	renamed := strings.NewReplacer("rule ∨E", "rule cases", "rule R ", "rule again ", "A", "X", "B", "A").Replace(set.Text)
	s := open(t, renamed+"\naxiom given\n ---\n ⊢ s\ngoal p ∨ q ⊢ q ∨ p")
	if got := do(t, s, "hint"); !strings.HasPrefix(got, "Use p ∨ q by cases") {
		t.Errorf("the hint is %q", got)
	}
	followHints(t, s)
	followHints(t, open(t, "use fitch\naxiom given\n ---\n ⊢ s\ngoal p ⊢ p ∧ s"))
}
