package export_test

import (
	"bytes"
	"io"
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/draw/drawtest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/export"
)

type format func(io.Writer, export.Document) error

// formats are keyed by the extension of their files.
var formats = map[string]format{
	"txt": export.Text, "tex": export.LaTeX, "dot": export.DOT, "svg": export.SVG, "json": export.JSON,
}

func (f format) of(t rapid.TB, doc export.Document) string {
	t.Helper()
	var out bytes.Buffer
	if err := f(&out, doc); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func derived(name, verdict string, proofs ...*logic.Derivation) export.Document {
	doc := export.Document{Name: name, Verdict: verdict, Proofs: proofs}
	for _, d := range proofs {
		doc.Goals = append(doc.Goals, d.Goal)
	}
	return doc
}

func refutedBy(m logic.Model, goal logic.Sequent) export.Document {
	return export.Document{Logic: logic.Intuitionistic, Goals: []logic.Sequent{goal}, Verdict: "refuted", Model: &m}
}

// samples are small documents of each kind.
func samples() map[string]export.Document {
	p, q, r := logic.Atom("p"), logic.Atom("q"), logic.Atom("r")
	assignment := refutedBy(logic.Model{Worlds: []logic.World{{Atoms: []*logic.Formula{q}}}}, drawtest.Goal(p, logic.Implies(p, q), q))
	assignment.Logic = logic.Classical

	rain, wet := logic.Atom("rain"), logic.Atom("wet", logic.Atom("street₁"), logic.Meta("X"))
	unfinished := derived("weather", "searching",
		drawtest.Step("a rule with a name too long for the margin", drawtest.Goal(logic.And(wet, logic.Or(q, logic.Not(q))), rain),
			&logic.Derivation{Goal: drawtest.Goal(wet, rain)},
			&logic.Derivation{Goal: drawtest.Goal(logic.Or(q, logic.Not(q)), rain), Decided: true}),
		drawtest.Step("trust", drawtest.Goal(r)))
	unfinished.Assumes = []string{"trust"}

	return map[string]export.Document{
		"proof":      derived("contraposition", "proved", drawtest.Derive(drawtest.Goal(logic.Implies(logic.Not(q), logic.Not(p)), logic.Implies(p, q)))),
		"unfinished": unfinished,
		"assignment": assignment,
		"kripke":     refutedBy(drawtest.Diamond()),
		"search":     searched(),
	}
}

// searched has a search tree with every kind of node and every status.
func searched() export.Document {
	id := 0
	node := func(kind, status, text string, children ...*export.Node) *export.Node {
		id++
		return &export.Node{ID: id, Kind: kind, Status: status, Text: text, Children: children}
	}
	cut := node("cluster", "cut", "A ⊢ A ∧ A")
	cut.Omitted = 1200
	a, b, c := logic.Atom("A"), logic.Atom("B"), logic.Atom("C")
	doc := derived("figure-1", "searching", &logic.Derivation{Goal: drawtest.Goal(logic.Or(logic.Implies(b, c), logic.And(a, a)), a)})
	doc.Tree = node("state", "open", "A ⊢ (B → C) ∨ (A ∧ A)",
		node("action", "failed", "∨L 80%", node("state", "failed", "A ⊢ B → C",
			node("action", "failed", "→I 60%", node("state", "failed", "A, B ⊢ C")))),
		node("action", "open", "∨R 80%", node("state", "open", "A ⊢ A ∧ A",
			node("action", "open", "∧I 50%", node("application", "open", "∧I",
				node("cluster", "proved", "A ⊢ A", node("action", "proved", "Assm 30%")),
				node("cluster", "open", "A ⊢ A", node("action", "open", "Assm 30%")))))),
		node("action", "cut", "again 10%", cut))
	return doc
}

// awkward uses every awkward name as an atom, a metavariable, a rule and a problem.
func awkward() export.Document {
	d := &logic.Derivation{Goal: drawtest.Goal(logic.True())}
	for _, name := range drawtest.Names() {
		d = drawtest.Step(name, drawtest.Goal(logic.Atom(name), logic.Not(logic.Meta(name)), logic.Atom(name, logic.Atom(name))), d)
	}
	doc := derived(strings.Join(drawtest.Names(), " "), "searching", d)
	doc.Assumes = drawtest.Names()
	return doc
}

// awkwardModel has a world for each of some awkward names.
func awkwardModel() export.Document {
	m := logic.Model{Worlds: []logic.World{{}}}
	var negations []*logic.Formula
	for i, name := range drawtest.Names() {
		m.Worlds[i/4].Next = append(m.Worlds[i/4].Next, i+1)
		m.Worlds = append(m.Worlds, logic.World{Atoms: append([]*logic.Formula{logic.Atom(name)}, m.Worlds[i/4].Atoms...)})
		negations = append(negations, logic.Not(logic.Atom(name)))
	}
	return refutedBy(m, drawtest.Goal(logic.Disjunction(negations...)))
}

func numbered(prefix string, n int) []*logic.Formula {
	atoms := make([]*logic.Formula, n)
	for i := range atoms {
		atoms[i] = logic.Atom(prefix + strconv.Itoa(i))
	}
	return atoms
}

// bulky has what does not fit a page: wide and tall proofs, many premises,
// long sequents and long names.
func bulky() export.Document {
	atoms := numbered("p", 400)
	chain := logic.Iff(atoms[0], logic.Iff(atoms[1], atoms[2]))
	fan := func(n int) *logic.Derivation {
		d := drawtest.Step("cases", drawtest.Goal(atoms[n]))
		for _, atom := range atoms[:n] {
			d.Premises = append(d.Premises, drawtest.Step("Assm", drawtest.Goal(atom, atom)))
		}
		return d
	}
	long := drawtest.Step(strings.Repeat("long", 200), drawtest.Goal(logic.Conjunction(atoms[:40]...), atoms[:40]...),
		drawtest.Step("W", drawtest.Goal(logic.Atom(strings.Repeat("Wm", 300)), atoms...)))
	return derived("bulky", "searching",
		drawtest.Derive(drawtest.Distribution()),
		drawtest.Derive(drawtest.Goal(logic.Iff(chain, logic.Iff(logic.Iff(atoms[0], atoms[1]), atoms[2])))),
		fan(5), fan(6), fan(40), long, drawtest.Chain(90))
}

// documents draws derivations, models and search trees, with awkward names.
func documents() *rapid.Generator[export.Document] {
	names := rapid.OneOf(rapid.SampledFrom(drawtest.Names()), rapid.String())
	return rapid.Custom(func(t *rapid.T) export.Document {
		kind := rapid.SampledFrom([]string{"derivation", "model", "tree"}).Draw(t, "kind")
		if kind == "model" {
			goal := drawtest.Sequent().Draw(t, "goal")
			return refutedBy(drawtest.Model(logic.Atoms(goal.Formulas()...)).Draw(t, "model"), goal)
		}
		doc := derived(names.Draw(t, "name"), "searching", drawtest.Derivation().Draw(t, "derivation"))
		if kind == "tree" {
			nodes := make([]*export.Node, rapid.IntRange(1, 40).Draw(t, "nodes"))
			for i := range nodes {
				nodes[i] = &export.Node{
					ID: i, Text: names.Draw(t, "text"), Omitted: max(rapid.IntRange(-9, 2).Draw(t, "omitted"), 0),
					Kind:   rapid.SampledFrom([]string{"state", "cluster", "action", "application"}).Draw(t, "node kind"),
					Status: rapid.SampledFrom([]string{"open", "proved", "failed", "cut"}).Draw(t, "status"),
				}
				if i > 0 {
					parent := nodes[rapid.IntRange(0, i-1).Draw(t, "parent")]
					parent.Children = append(parent.Children, nodes[i])
				}
			}
			doc.Tree = nodes[0]
		}
		return doc
	})
}
