package export_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/export"
)

type coqSide = []*logic.Formula

var coqLogics = []logic.Logic{logic.Classical, logic.Intuitionistic}

const coqSamples = 120

// A coqBatch is many exports, each in a module, for one run of coqc.
type coqBatch struct {
	*testing.T
	files []string
}

var coqAutomation = regexp.MustCompile(`\b(auto|eauto|tauto|intuition|firstorder|trivial|easy|assumption|Axiom)\b`)

func (b *coqBatch) add(doc export.Document) string {
	b.Helper()
	var text strings.Builder
	if err := export.Coq(b.Context(), &text, doc); err != nil {
		b.Fatalf("%v: %v", doc.Goals, err)
	}
	b.files = append(b.files, text.String())
	return text.String()
}

// prove adds the export of a finished derivation.
func (b *coqBatch) prove(l logic.Logic, d *logic.Derivation) string {
	b.Helper()
	text := b.add(export.Document{Logic: l, Goals: []logic.Sequent{d.Goal}, Verdict: "proved", Proofs: []*logic.Derivation{d}})
	if !strings.HasSuffix(text, "Qed.\n") || coqAutomation.MatchString(text) || l == logic.Intuitionistic && strings.Contains(text, "Require") {
		b.Fatalf("this is no explicit %s proof:\n%s", l, text)
	}
	return text
}

func (b *coqBatch) compile() {
	b.Helper()
	coqc := logictest.Program(b, "coqc")
	var all strings.Builder
	for i, text := range b.files {
		fmt.Fprintf(&all, "Module M%d.\n%sEnd M%d.\n", i, text, i)
	}
	path := filepath.Join(b.TempDir(), "batch.v")
	if err := os.WriteFile(path, []byte(all.String()), 0o600); err != nil {
		b.Fatal(err)
	}
	out, err := exec.CommandContext(b.Context(), coqc, "-w", "none", path).CombinedOutput()
	if err == nil {
		return
	}
	line := 0
	if _, after, ok := strings.Cut(string(out), "line "); ok {
		_, _ = fmt.Sscan(strings.Replace(after, ",", " ", 1), &line)
	}
	for _, text := range b.files {
		if line -= strings.Count(text, "\n") + 2; line <= 0 {
			b.Fatalf("coqc: %v\n%.3000s\n%.6000s", err, out, text)
		}
	}
	b.Fatalf("coqc: %v\n%s", err, out)
}

func coqValid(l logic.Logic, goal logic.Sequent) bool {
	valid, _ := decide.Valid(context.Background(), l, goal)
	return valid
}

func coqSequents(depth, right int, leaves ...*logic.Formula) *rapid.Generator[logic.Sequent] {
	formula := logictest.FormulaOver(depth, leaves...)
	return rapid.Custom(func(t *rapid.T) logic.Sequent {
		return logic.NewSequent(rapid.SliceOfN(formula, 0, 2).Draw(t, "left"), rapid.SliceOfN(formula, 0, right).Draw(t, "right"))
	})
}

func TestCoqAcceptsDecidedGoals(t *testing.T) {
	t.Parallel()
	b := &coqBatch{T: t}
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	goals := coqSequents(4, 2, p, q, r, p, q, r, p, q, logic.True(), logic.False())
	for seed := 0; len(b.files) < coqSamples; seed++ {
		goal, l := goals.Example(seed), coqLogics[len(b.files)%2]
		if seed%3 == 0 { // a classical proof inside an intuitionistic one
			goal = logic.Sequent{Right: coqSide{logic.Or(logic.Not(logic.Not(goal.Formula())), r)}}
		}
		if coqValid(l, goal) {
			b.prove(l, &logic.Derivation{Goal: goal, Decided: true})
		}
	}
	b.compile()
}

// Each derivation applies two random rules, sound or not, above decided leaves.
func TestCoqAcceptsAnyRules(t *testing.T) {
	t.Parallel()
	b := &coqBatch{T: t}
	p, q, x, y := logic.Atom("p"), logic.Atom("q"), logic.Var("A"), logic.Var("G")
	patterns := coqSequents(1, 2, x, y, x, y, p, logic.Atom("f", x), logic.False())
	values := logictest.FormulaOver(1, p, q, logic.Meta("X"), logic.Atom("f", logic.Atom("a")))
	application := rapid.Custom(func(t *rapid.T) logic.Derivation {
		return logic.Derivation{
			Goal:     coqSequents(1, 1, p, q).Draw(t, "context"),
			Rule:     &logic.Rule{Name: "any", Conclusion: patterns.Draw(t, "conclusion"), Premises: rapid.SliceOfN(patterns, 0, 2).Draw(t, "premises")},
			Instance: logic.Subst{{Variable: x, Value: values.Draw(t, "A")}, {Variable: y, Value: values.Draw(t, "G")}},
		}
	})
	seed := 0
	var grow func(l logic.Logic, d *logic.Derivation, depth int) bool
	grow = func(l logic.Logic, d *logic.Derivation, depth int) bool {
		for _, goal := range d.Rule.Subgoals(l, d.Goal, d.Instance) {
			seed++
			premise := application.Example(seed)
			premise.Goal, premise.Rule.Conclusion = goal, logic.Sequent{}
			if depth == 0 || !grow(l, &premise, depth-1) {
				if premise = (logic.Derivation{Goal: goal, Decided: true}); !coqValid(l, goal) {
					return false
				}
			}
			d.Premises = append(d.Premises, &premise)
		}
		return true
	}
	for ; len(b.files) < coqSamples; seed++ {
		d, l := application.Example(seed), coqLogics[len(b.files)%2]
		taken := d.Instance.ApplySequent(d.Rule.Conclusion)
		d.Goal = logic.NewSequent(slices.Concat(d.Goal.Left, taken.Left), slices.Concat(d.Goal.Right, taken.Right))
		if grow(l, &d, 1) {
			b.prove(l, &d)
		}
	}
	b.compile()
}

func TestCoqStatements(t *testing.T) {
	t.Parallel()
	b := &coqBatch{T: t}
	p, q := logic.Atom("p"), logic.Atom("q")
	x, y, z := logic.Var("X"), logic.Var("Y"), logic.Var("Z")
	claim := func(f *logic.Formula, left ...*logic.Formula) logic.Sequent {
		return logic.NewSequent(left, coqSide{f})
	}
	decided := func(goal logic.Sequent) *logic.Derivation { return &logic.Derivation{Goal: goal, Decided: true} }
	less := func(x, y *logic.Formula) *logic.Formula { return logic.Atom("less", x, y) }
	expect := func(text string, parts ...string) {
		t.Helper()
		for _, part := range parts {
			if !strings.Contains(text, part) {
				t.Errorf("%q is not in\n%s", part, text)
			}
		}
	}

	swap, middle := claim(logic.And(p, q), logic.And(q, p)), claim(logic.Or(p, logic.Not(p)))
	expect(b.prove(logic.Intuitionistic, decided(swap)), `Theorem goal : forall q p : Prop, (q /\ p) -> (p /\ q).`)
	expect(b.add(export.Document{Name: "two-goals", Goals: []logic.Sequent{middle, swap}, Proofs: []*logic.Derivation{decided(middle), decided(swap)}}),
		`Theorem two_goals : forall p q : Prop, (p \/ ~ p) /\ ((q /\ p) -> (p /\ q)).`, "Qed.")
	expect(b.add(export.Document{Goals: []logic.Sequent{swap}, Verdict: "limit"}), "admit. (* q ∧ p ⊢ p ∧ q *)\nAdmitted.")
	model := &logic.Model{Worlds: []logic.World{{Next: []int{1}}, {Atoms: coqSide{p}}}}
	expect(b.add(export.Document{Logic: logic.Intuitionistic, Goals: []logic.Sequent{middle}, Verdict: "refuted", Model: model}),
		"world 1 makes p true", "Goal forall p : Prop, p \\/ ~ p.\nAbort.")

	one, two, three := logic.Atom("a"), logic.Atom("next", logic.Atom("a")), logic.Atom("c")
	known := coqSide{less(one, two), less(two, three)}
	expect(b.prove(logic.Classical, &logic.Derivation{
		Goal:     claim(less(one, three), known...),
		Rule:     &logic.Rule{Name: "trans", Conclusion: claim(less(x, z)), Premises: []logic.Sequent{claim(less(x, y)), claim(less(y, z))}},
		Instance: logic.Subst{{Variable: x, Value: one}, {Variable: y, Value: two}, {Variable: z, Value: three}},
		Premises: []*logic.Derivation{decided(claim(known[0], known...)), decided(claim(known[1], known...))},
	}), "(term : Type) (less : term -> term -> Prop) (a : term) (next : term -> term)", "(forall X Y Z, less X Y -> less Y Z -> less X Z) ->")

	names := strings.Fields(`forall fun Prop Type False True I conj NNPP proj1 until goal term x H1 N1 a1 c1 h1 k1 F1 G0 rule_x
		_ __ 1 p' p₁ ₁ α λ é 名前 שלום 😀 a.b a-b a_b (* *) " \ Qed Proof exact intros refine pose mod if ltac`)
	names = append(names, "", "two words", "line\nbreak", "\xff\x00")
	var atoms coqSide
	for _, name := range names {
		atoms = append(atoms, logic.Atom(name), logic.Atom(name, logic.Atom(name)), logic.Meta(name))
	}
	reversed := slices.Clone(atoms)
	slices.Reverse(reversed)
	b.prove(logic.Classical, decided(claim(logic.Conjunction(reversed...), logic.Conjunction(atoms...))))
	for _, name := range names {
		atom := logic.Atom(name)
		for _, conclusion := range []logic.Sequent{claim(logic.Var(name), logic.Var(name)), claim(logic.Var(name))} {
			d := &logic.Derivation{Goal: claim(atom, atom), Rule: &logic.Rule{Name: name, Conclusion: conclusion}, Instance: logic.Subst{{Variable: logic.Var(name), Value: atom}}}
			b.add(export.Document{Name: name, Goals: []logic.Sequent{d.Goal, d.Goal}, Proofs: []*logic.Derivation{d}})
		}
	}
	b.compile()
}

func TestCoqWritesDeepProofsInLinearSpace(t *testing.T) {
	const depth = 100_000
	a, p := logic.Var("A"), logic.Atom("p")
	rule := &logic.Rule{
		Name:       "∧I",
		Conclusion: logic.Sequent{Right: coqSide{logic.And(a, p)}},
		Premises:   []logic.Sequent{{Right: coqSide{a}}, {Right: coqSide{p}}},
	}
	leaf := &logic.Derivation{Goal: logic.Sequent{Left: coqSide{p}, Right: coqSide{p}}, Decided: true}
	d := leaf
	for range depth {
		f := d.Goal.Right[0]
		d = &logic.Derivation{
			Goal: logic.Sequent{Left: coqSide{p}, Right: coqSide{logic.And(f, p)}},
			Rule: rule, Instance: logic.Subst{{Variable: a, Value: f}}, Premises: []*logic.Derivation{d, leaf},
		}
	}
	b := &coqBatch{T: t}
	for _, proof := range []*logic.Derivation{d, {Goal: d.Goal, Decided: true}} {
		if size := len(b.prove(logic.Intuitionistic, proof)); size > 400*depth {
			t.Errorf("the export takes %d bytes", size)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := export.Coq(ctx, io.Discard, export.Document{Goals: []logic.Sequent{d.Goal}, Proofs: []*logic.Derivation{d}}); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled export returns %v", err)
	}
}
