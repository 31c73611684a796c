package aesop

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logs/leantrace/tracetest"
	"github.com/zippy/zippy/internal/logs/transcript"
)

func TestStoredLogs(t *testing.T) { tracetest.Golden(t, Format) }

func TestJumbles(t *testing.T) {
	for _, name := range []string{"shared_mvar.log", "shared_mvar_tree.log", "loop_tree.log"} {
		tracetest.Jumbles(t, Format, name)
	}
}

func TestCuts(t *testing.T) {
	for _, name := range []string{"missing.log", "missing_tree.log", "backtrack.jsonl", "shared_mvar.log", "shared_mvar_tree.log", "loop_tree.log"} {
		tracetest.Cuts(t, Format, name)
	}
	tracetest.Cuts(t, Format, "loop.log", transcript.Failed) // a part may not show the limit
}

// The final tree leaves out the normalisation rules that failed, and gives only iterations for time.
func TestBothFormsGiveOneOrder(t *testing.T) {
	order := func(name string) (rules []string) {
		for _, try := range tracetest.Place(t, Format, tracetest.File(t, name))[0].Steps {
			if try.Rule != "intros" && !strings.HasPrefix(try.Rule, "norm ") {
				rules = append(rules, try.Rule)
			}
		}
		return rules
	}
	for _, name := range []string{"missing", "loop", "shared_mvar"} {
		steps, tree := strings.Join(order(name+".log"), " "), strings.Join(order(name+"_tree.log"), " ")
		if steps != tree {
			t.Errorf("%s:\n%s\n%s", name, steps, tree)
		}
	}
}

func TestSearchesAreCounted(t *testing.T) {
	steps, tree := tracetest.File(t, "shared_mvar.log"), tracetest.File(t, "shared_mvar_tree.log")
	for text, want := range map[string]int{
		steps + tree:                1,
		steps + tree + steps + tree: 2,
		steps + steps:               2,
		tree + tree:                 2,
		steps + tracetest.File(t, "missing_tree.log"): 2,
	} {
		if got := len(tracetest.Place(t, Format, text)); got != want {
			t.Errorf("got %d searches, want %d", got, want)
		}
	}
}

func TestProbabilitiesAndReasons(t *testing.T) {
	tries := map[string]*transcript.Try{}
	for _, try := range tracetest.Place(t, Format, tracetest.File(t, "shared_mvar.log"))[0].Steps {
		tries[try.Rule] = try
	}
	if p := tries["e01"].Probability; p != 0.9 {
		t.Errorf("e01 has probability %v", p)
	}
	if remark := tries["splitTarget"].Remark; remark != "nothing to split in target" {
		t.Errorf("splitTarget has the remark %q", remark)
	}
}

func TestParseGoal(t *testing.T) {
	for body, want := range map[string]string{
		"case a\n    ⊢ P": "P",
		"⊢ P ∧\n      Q":  "P ∧ Q",
		"h :\n      A ∧\n        B\n    ⊢ P\n      x": "h : A ∧ B\n⊢ P x",
		"\n      a : A\n      ⊢ P":                    "a : A\n⊢ P",
		"Metadata":                                    "",
	} {
		if got := parseGoal(body); got != want {
			t.Errorf("%q gives %q, want %q", body, got, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(`[aesop] ✅ (G0) [100%] ⋯ ⊢ P
  [aesop] ✅ Normalisation
    [aesop] ✅ <norm simp>
      [aesop] ⊢ Q
  [aesop] ✅ Unsafe rules
    [aesop] ❌ unsafe|apply|global|a
[aesop] 🆕 ❓ R0 [50%] unsafe|apply|global|preprocess
[aesop] 🆕 ❓ G1 [50%] ⋯ ⊢ Q
[aesop] 🆕 🏁 R1 [50%] safe|apply|global|q
`)
	f.Add(`[aesop.tree] ❌ G0 [100%] ⋯ ⊢ P
  [aesop.tree] ❌ R0 [50%] unsafe|apply|global|p
    [aesop.tree] ❌ G1 [50%] ⋯ ⊢ Q ?x
      [aesop.tree] Metadata
        [aesop.tree] Metavariables: [x]
        [aesop.tree] Parent rapp: some (0)
        [aesop.tree] Added in iteration: 2
        [aesop.tree] Forced unprovable: yes
        [aesop.tree] Failed rules:
          [aesop.tree] [75%] unsafe|apply|global|q
    [aesop.tree] ❓ G2 [50%] ⋯ ⊢ R ?x
`)
	f.Fuzz(func(t *testing.T, text string) { tracetest.Read(t, Format, text) })
}
