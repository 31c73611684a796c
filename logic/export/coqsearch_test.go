package export_test

import (
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
	"github.com/zippy/zippy/logic/tactic"
)

// Random theorems are searched with every built-in rule set. What a short search
// does not prove is exported as it stands.
func TestCoqAcceptsSearches(t *testing.T) {
	t.Parallel()
	b, seed := &coqBatch{T: t}, 0
	for _, rules := range append(library.Rules.Names(), prover.Auto) {
		for _, l := range coqLogics {
			file, err := problem.Load(problem.Inline("p"), []problem.Setting{
				{Name: "rules", Value: rules}, {Name: "logic", Value: l.String()}, {Name: "max-steps", Value: "300"},
			})
			if err != nil {
				t.Fatal(err)
			}
			factory := prover.NewFactory(file, false)
			for end := len(b.files) + 6; len(b.files) < end; seed++ {
				goal := logictest.Sequent(3).Example(seed)
				if goal.Size() < 9 || !coqValid(l, goal) {
					continue
				}
				o := factory.For(problem.Goal{Sequents: []logic.Sequent{goal}}).Prove(t.Context(), prover.Request{Steer: 300})
				switch o.Verdict {
				case prover.Proved:
					b.prove(l, o.Proof.Derivations[0])
				case prover.Limited, prover.Stuck:
					proofs := tactic.Best(o.Search.Root()).Derivations
					b.add(export.Document{Logic: l, Goals: []logic.Sequent{goal}, Verdict: string(o.Verdict), Proofs: proofs})
				default:
					t.Fatalf("%s, %s: %s is %s: %v", rules, l, goal, o.Verdict, o.Err)
				}
			}
		}
	}
	b.compile()
}

func TestCoqAcceptsTheCorpusAtSizeFour(t *testing.T) {
	t.Parallel()
	b := &coqBatch{T: t}
	for _, f := range logictest.Corpus(t) {
		for _, l := range coqLogics {
			if !f.Valid[l] || !strings.HasSuffix(f.Name, ".004.p") {
				continue
			}
			in, err := problem.Open(f.Path, nil)
			if err != nil {
				t.Fatal(err)
			}
			file, err := problem.Load(in, []problem.Setting{{Name: "logic", Value: l.String()}})
			if err != nil {
				t.Fatal(err)
			}
			b.prove(l, &logic.Derivation{Goal: file.Goals[0].Sequents[0], Decided: true})
		}
	}
	b.compile()
}
