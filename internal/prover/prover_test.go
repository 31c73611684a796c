package prover_test

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/library"
	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// load returns the prover for the first goal of a text, under flags written as "name=value".
func load(t rapid.TB, text string, flags ...string) *prover.Prover {
	t.Helper()
	return loadInput(t, problem.Inline(text), flags...)
}

func loadInput(t rapid.TB, in problem.Input, flags ...string) *prover.Prover {
	t.Helper()
	var settings []problem.Setting
	for _, flag := range flags {
		name, value, _ := strings.Cut(flag, "=")
		settings = append(settings, problem.Setting{Name: name, Value: value})
	}
	file, err := problem.Load(in, settings)
	if err != nil {
		t.Fatal(err)
	}
	goal := append(file.Goals, problem.Goal{})[0]
	if goal.Err != nil {
		t.Fatal(goal.Err)
	}
	return prover.NewFactory(file, true).For(goal)
}

func prove(p *prover.Prover) prover.Outcome { return p.Prove(context.Background(), prover.Request{}) }

const figure1 = "A ⊢ (B → C) ∨ (A ∧ A)"

func TestFigure1(t *testing.T) {
	for priority, want := range map[string]string{
		"product": "∨L 0.8, ∨R 0.8, →I 0.48, ∧I 0.4, Assm 0.12, Assm 0.12",
		"local":   "∨L 0.8, ∨R 0.8, →I 0.6, ∧I 0.5, Assm 0.3, Assm 0.3",
	} {
		var steps []string
		o := load(t, figure1, "rules=paper", "priority="+priority).Prove(t.Context(), prover.Request{Observe: func(s prover.Step) error {
			steps = append(steps, fmt.Sprint(prover.RuleName(s.Action), " ", s.Action.Candidate().Cost.Fraction()))
			return nil
		}})
		if got := strings.Join(steps, ", "); got != want || o.Verdict != prover.Proved {
			t.Errorf("%s: %s after %s", priority, o.Verdict, got)
		}
	}
}

func TestClustersSaveSteps(t *testing.T) {
	for goal, want := range map[string][2]int{"A ∧ B ; C ∧ D": {2, 4}, "A ∧ B ; C ∧ D ; E ∧ F ; G ∧ H ; I ∧ J": {5, 325}} {
		got := [2]int{prove(load(t, goal, "rules=paper", "exhaustive")).Steps, prove(load(t, goal, "rules=paper", "exhaustive", "no-clusters")).Steps}
		if got != want {
			t.Errorf("%s: %v steps with and without clusters, want %v", goal, got, want)
		}
	}
}

func TestClustersFollowSharing(t *testing.T) {
	var got []string
	for cluster := range load(t, "?x ∧ ?y ; ?v ; ?y ∧ ?z ; ?z", "rules=paper").Start().Root().Children() {
		got = append(got, fmt.Sprint(cluster.Goals()))
	}
	if want := []string{"[⊢ ?x ∧ ?y ⊢ ?y ∧ ?z ⊢ ?z]", "[⊢ ?v]"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestBindingsAreConsistent(t *testing.T) {
	var tried []string
	o := load(t, "p, q ⊢ ?X ; q, r ⊢ ?X", "rules=paper").Prove(t.Context(), prover.Request{Observe: func(s prover.Step) error {
		if application, ok := s.Application(); ok {
			tried = append(tried, prover.BindingsText(prover.Bindings(application), 20))
		}
		return nil
	}})
	if got := prover.BindingsText(o.Proof.Bindings, 20); o.Verdict != prover.Proved || got != "?X = q" || tried[0] != "?X = p" {
		t.Errorf("%s with %s, after %q", o.Verdict, got, tried)
	}
}

const manual = `logic intuitionistic
use paper                      # a built-in rule set
priority Assm 90%
set strategy depth-first

rule ∧E safe
  A, B |-
  ---
  A & B |-

axiom trans 20%
  |- less(X, Y) ; |- less(Y, Z)
  ---
  |- less(X, Z)

tactic split 70% = repeat (∧E orelse ∧I) then try Assm

goal chain: less(a, b) & less(b, c) |- less(a, c)
`

func TestVerdicts(t *testing.T) {
	const spread = "a & (b | c) -> (a & b) | (a & c)"
	for _, c := range []struct{ text, flags, want string }{
		{"p ⊢ ?X ; q ⊢ ?X", "rules=paper", "stuck"},
		{"p ∧ q ⊢ p", "rules=paper", "stuck valid"},
		{"p ⊢ q", "rules=paper", "refuted"},
		{manual, "", "proved trans"},
		{"p -> p", "rules=hilbert", "proved"},
		{spread, "rules=lj", "proved"},
		{spread, "rules=nd", "proved"},
		{"~p |- false", "rules=lj", "refuted"},
		{"p | ~p", "rules=nd logic=classical max-steps=1000", "proved"},
		{"p | ~p", "rules=lk logic=intuitionistic", "refuted"},
		{"axiom a\n---\n|- q\ngoal p", "", "stuck"},
		{"axiom a\n---\n|- q\ngoal q", "", "proved a"},
		{"rule cheat\n---\n|- A\ngoal p", "", "proved cheat"},
		{"use paper\ntactic t 1% = decide\ngoal p & q -> q", "", "proved"},
		{"use paper\ntactic t = t\ngoal p", "max-steps=100", "limit max-steps"},
		{figure1, "rules=paper max-steps=5", "limit max-steps"},
		{figure1, "rules=paper max-steps=6", "proved"},
	} {
		o := prove(load(t, c.text, strings.Fields(c.flags)...))
		got := append([]string{string(o.Verdict), string(o.Limit)}, o.Assumes...)
		if o.Valid {
			got = append(got, "valid")
		}
		if got := strings.Join(strings.Fields(strings.Join(got, " ")), " "); got != c.want {
			t.Errorf("%q with %s: %s, want %s (%v)", c.text, c.flags, got, c.want, o.Err)
		}
	}
}

func TestEveryStrategy(t *testing.T) {
	for _, strategy := range problem.OptionValues("strategy") {
		if o := prove(load(t, figure1, "rules=paper", "strategy="+strategy)); o.Verdict != prover.Proved {
			t.Errorf("%s: %s", strategy, o.Verdict)
		}
		for _, depth := range []string{"1", "2"} {
			if o := prove(load(t, figure1, "rules=paper", "strategy="+strategy, "max-depth="+depth)); o.Verdict != prover.Limited || o.Limit != search.DepthLimit {
				t.Errorf("%s to depth %s: %s %s", strategy, depth, o.Verdict, o.Limit)
			}
		}
	}
}

func TestExhaustiveReportsEveryProof(t *testing.T) {
	example, _ := library.Examples.Find("all-proofs")
	p := load(t, example.Text)
	var got []string
	for _, proof := range p.Report(t.Context(), prove(p), 0).Proofs {
		got = append(got, proof.Bindings["?X"]+"+"+proof.Bindings["?Y"])
	}
	if want := []string{"z+s(s(s(z)))", "s(z)+s(s(z))", "s(s(z))+s(z)", "s(s(s(z)))+z"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestARejectedProofIsNoVerdict(t *testing.T) {
	p := load(t, figure1, "rules=paper")
	proof := prove(p).Proof
	proof.Derivations[0].Premises[0].Premises = proof.Derivations[0].Premises[0].Premises[:1]
	if _, err := p.Certify(t.Context(), proof); err == nil || !strings.Contains(err.Error(), "the kernel rejected") {
		t.Errorf("a proof without a premise: %v", err)
	}
	other := prove(load(t, "p ⊢ p", "rules=paper")).Search
	if o := p.Judge(t.Context(), *other); o.Verdict != prover.Failed || !strings.Contains(o.Err.Error(), "internal error") {
		t.Errorf("a proof of another goal: %s, %v", o.Verdict, o.Err)
	}
}

func TestLint(t *testing.T) {
	found := func(text string, flags ...string) (sentences []string) {
		findings, _, err := load(t, text, flags...).Lint(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range findings {
			sentences = append(sentences, f.Entry)
		}
		return sentences
	}
	for _, set := range library.Rules.Names() {
		if got := found("use " + set); got != nil {
			t.Errorf("%s: %q", set, got)
		}
	}
	for text, want := range map[string]string{
		"rule bad\n|- A\n---\n|- A & B":                    "bad",
		"axiom meant\n|- A\n---\n|- A & B":                 "",
		"use paper\npriority ∨L safe":                      "∨L",
		"use paper\ntactic t safe = ∧I orelse ∨R":          "t",
		"logic intuitionistic\nrule dn\n|- ~~A\n---\n|- A": "dn",
	} {
		if got := strings.Join(found(text), " "); got != want {
			t.Errorf("%q: found %q, want %q", text, got, want)
		}
	}
}

func TestCalculiAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := logictest.Formula(4).Draw(t, "goal")
		verdict := func(f *logic.Formula, flags ...string) prover.Verdict {
			p := load(t, f.String(), flags...)
			o := p.Prove(context.Background(), prover.Request{Steer: prover.Unbounded})
			if p.Steered() && o.Verdict == prover.Proved && len(prover.RulesUsed(o.Proof, 1<<20)) != o.Steps {
				t.Fatalf("auto backtracked on %v", f)
			}
			return o.Verdict
		}
		classical := map[bool]prover.Verdict{true: prover.Proved, false: prover.Refuted}[logictest.Tautology(f)]
		doubted := logic.Not(logic.Not(f))
		for name, got := range map[string]prover.Verdict{
			"auto": verdict(f), "lk": verdict(f, "rules=lk"),
			"Glivenko by auto": verdict(doubted, "logic=intuitionistic"), "Glivenko by g4ip": verdict(doubted, "rules=g4ip"),
		} {
			if got != classical {
				t.Fatalf("%s: %s, but the truth table says %s", name, got, classical)
			}
		}
		auto, g4ip := verdict(f, "logic=intuitionistic"), verdict(f, "rules=g4ip")
		if auto != g4ip || auto != classical && auto != prover.Refuted {
			t.Fatalf("intuitionistically auto says %s and g4ip %s; classically it is %s", auto, g4ip, classical)
		}
	})
}

// Whatever the rules and options, the tree keeps its invariants, the cached keys
// choose what the paper's scan does, and the kernel accepts what is found.
func TestStepsKeepInvariants(t *testing.T) {
	leaves := []*logic.Formula{logic.Atom("p"), logic.Atom("q"), logic.Meta("X"), logic.Meta("Y")}
	rapid.Check(t, func(t *rapid.T) {
		var goals []string
		for _, f := range rapid.SliceOfN(logictest.FormulaOver(3, leaves...), 1, 3).Draw(t, "goals") {
			goals = append(goals, "p, q ∧ ?Y ⊢ "+f.String())
		}
		flags := []string{"max-steps=40", "rules=" + rapid.SampledFrom(library.Rules.Names()).Draw(t, "rules")}
		for _, name := range []string{"logic", "strategy", "priority", "goals"} {
			flags = append(flags, name+"="+rapid.SampledFrom(problem.OptionValues(name)).Draw(t, name))
		}
		for _, name := range []string{"no-clusters", "prune-loops", "exhaustive"} {
			flags = append(flags, fmt.Sprint(name, "=", rapid.Bool().Draw(t, name)))
		}
		p := load(t, strings.Join(goals, " ; "), append(flags, fmt.Sprint("max-depth=", rapid.IntRange(0, 6).Draw(t, "depth")))...)
		before := p.Start()
		o := p.Prove(context.Background(), prover.Request{Observe: func(step prover.Step) error {
			if scanned, _ := before.Scan(); scanned.ID() != step.Action.ID() {
				return fmt.Errorf("step %d ran node %d, but the scan finds %d", step.After.Steps(), step.Action.ID(), scanned.ID())
			}
			before = step.After
			return before.Check()
		}})
		if o.Err != nil {
			t.Fatal(o.Err)
		}
		if n := tactic.CountProofs(o.Search.Root()); (n > 0) != (o.Verdict == prover.Proved) {
			t.Fatalf("%s with %d proofs", o.Verdict, n)
		}
	})
}

func TestTypedGoalsInEverySavedForm(t *testing.T) {
	table, err := os.ReadFile("../../testdata/typed.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		for form, data := range logictest.SavedForms(cells[0] + "\n") {
			text, err := source.Decode(form, data)
			if err != nil {
				t.Fatal(err)
			}
			for i, l := range []string{"classical", "intuitionistic"} {
				if o := prove(loadInput(t, problem.Input{Name: form, Text: text}, "logic="+l)); string(o.Verdict) != cells[2+i] {
					t.Errorf("%s, %s, %s: %s", cells[0], form, l, o.Verdict)
				}
			}
		}
	}
}

func TestTextbookCorpus(t *testing.T) {
	count := 0
	for _, file := range logictest.Corpus(t) {
		if !file.Textbook() {
			continue
		}
		count++
		in, err := problem.Open(file.Path, nil)
		if err != nil {
			t.Fatal(err)
		}
		for l, rules := range map[logic.Logic]string{logic.Classical: "lk", logic.Intuitionistic: "g4ip"} {
			// A calculus refutes only by trying everything, which on one file is too much.
			steps := map[bool]string{true: "1000000", false: "20000"}[file.Valid[l]]
			if o := prove(loadInput(t, in, "rules="+rules, "max-steps="+steps)); (o.Verdict == prover.Proved) != file.Valid[l] || o.Err != nil || o.Verdict == prover.Stuck {
				t.Errorf("%s by %s: %s %s", file.Name, rules, o.Verdict, o.Limit)
			}
		}
	}
	if count != 34 {
		t.Errorf("%d textbook files, want 34", count)
	}
}
