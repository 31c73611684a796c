package parser_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

var p, q, r = logic.Atom("p"), logic.Atom("q"), logic.Atom("r")

func written(goals []logic.Sequent) string {
	texts := make([]string, len(goals))
	for i, goal := range goals {
		texts[i] = goal.String()
	}
	return strings.Join(texts, " ; ")
}

func same(a, b logic.Sequent) bool {
	return slices.Equal(a.Left, b.Left) && slices.Equal(a.Right, b.Right)
}

func TestEverySpelling(t *testing.T) {
	for _, c := range []struct{ frame, spellings, want string }{
		{"@ p", `¬ ~ ∼ ! - not NOT \neg \lnot − \sim`, "⊢ ¬p"},
		{"p @ q", `∧ & && /\ ^ · and And \land \wedge •`, "⊢ p ∧ q"},
		{"p @ q", `∨ | || \/ or OR \lor \vee v V`, "⊢ p ∨ q"},
		{"p @ q", `→ -> --> => ==> ⇒ ⟶ ⊃ implies \to \rightarrow \Rightarrow \implies ⟹`, "⊢ p → q"},
		{"p @ q", `↔ <-> <=> ⇔ ≡ iff IFF \leftrightarrow \iff <--> ⟺ ` + "↔\ufe0f", "⊢ p ↔ q"},
		{"p @ q", `⊢ |- ⊨ |= ∴ \vdash \models`, "p ⊢ q"},
		{"@", `⊤ true TRUE $true $True \top`, "⊢ ⊤"},
		{"@", `⊥ false False $false _|_ \bot`, "⊢ ⊥"},
	} {
		for _, spelling := range strings.Fields(c.spellings) {
			spaced := strings.Replace(c.frame, "@", spelling, 1)
			tight := strings.NewReplacer("p", "(p)", "q", "(q)", " ", "", "@", spelling).Replace(c.frame)
			for _, text := range []string{spaced, tight} {
				if goals, err := parser.Goals(text); err != nil || written(goals) != c.want {
					t.Errorf("%s: got %s, %v; want %s", text, written(goals), err, c.want)
				}
			}
		}
	}
}

func TestReadings(t *testing.T) {
	for text, want := range map[string]string{
		"~p & q | r -> p <-> q":     "⊢ (((¬p ∧ q) ∨ r) → p) ↔ q",
		"p <-> q -> r | p & ~q":     "⊢ p ↔ (q → (r ∨ (p ∧ ¬q)))",
		"(p -> q) -> r":             "⊢ (p → q) → r",
		"p -> (q -> r)":             "⊢ p → q → r",
		"p <-> (q <-> r)":           "⊢ p ↔ q ↔ r",
		"{[p & q] | (r)}":           "⊢ (p ∧ q) ∨ r",
		"p -> false":                "⊢ ¬p",
		"--p-->-q":                  "⊢ ¬¬p → ¬q",
		"p||-q":                     "⊢ p ∨ ¬q",
		"p|_|_":                     "⊢ p ∨ ⊥",
		"v v v(v) v(v)":             "⊢ v ∨ v(v) ∨ v",
		"pvq":                       "⊢ pvq",
		"p' & p′ & x_1 & 雨 & 0":     "⊢ p' ∧ p′ ∧ x_1 ∧ 雨 ∧ 0",
		"cafe\u0301":                "⊢ café",
		"'it rains' & 'p' & 'not'":  "⊢ 'it rains' ∧ p ∧ 'not'",
		"edge(a, next(b), ?X) & ?Y": "⊢ edge(a, next(b), ?X) ∧ ?Y",
		"holds(p -> q, ~r)":         "⊢ holds(p → q, ¬r)",
		"forall -> exists":          "⊢ forall → exists",
		"p, q, p |- r, p":           "p, q ⊢ r, p",
		"p |- ; |- q ; r ;":         "p ⊢ ; ⊢ q ; ⊢ r",
		"p # why\n & q":             "⊢ p ∧ q",
	} {
		if goals, err := parser.Goals(text); err != nil || written(goals) != want {
			t.Errorf("%s: got %s, %v; want %s", text, written(goals), err, want)
		}
	}
}

func TestEachSlipHasItsMessage(t *testing.T) {
	for text, want := range map[string]string{
		"":               `1:1: a formula is missing here`,
		"p -> (q & r":    `1:6: this "(" is never closed`,
		"f(a, [b":        `1:6: this "[" is never closed`,
		"(p & q]":        `1:7: this "]" does not match the "("`,
		"p & q)":         `1:6: this ")" closes nothing`,
		"(p |- q)":       `1:1: this "(" is not closed before the "|-"`,
		"p ∧":            `1:3: a formula is missing after "∧"`,
		"(p & ) | q":     `1:4: a formula is missing after "&"`,
		"~":              `1:1: a formula is missing after "~"`,
		"-> p":           `1:1: a formula is missing before "->"`,
		"p & | q":        `1:5: a formula is missing between "&" and "|"`,
		"p, |- q":        `1:2: a formula is missing after ","`,
		"p & ()":         `1:5: there is nothing between these brackets`,
		"¬p q":           `1:4: a connective is missing between "p" and "q"`,
		"(p q @":         `1:4: a connective is missing`,
		"edge (a, b)":    `1:6: a connective is missing before "("; if it opens the arguments of "edge"`,
		"p implys q":     `1:3: a connective is missing between "p" and "implys" (did you mean "implies"?)`,
		"p - > q":        `1:3: a connective is missing before "-"; "implies" is written "->"`,
		"p |- q |- r":    `1:8: a sequent has one turnstile`,
		"p, q":           `1:2: a list of formulas needs a turnstile`,
		"{p, q} |- r":    `1:3: a comma cannot stand inside these brackets`,
		"p ; ; q":        `1:5: a goal is missing`,
		"p @ q":          `1:3: unknown symbol "@"`,
		"p\n& \x1b":      `2:3: unknown symbol "\x1b"`,
		"p & \xff":       `1:5: the byte 0xFF is not UTF-8`,
		`p \lnad q`:      `1:3: unknown symbol "\lnad" (did you mean "\land"?)`,
		`$p \to q$`:      `1:1: unknown symbol "$p"; LaTeX is read without`,
		"p // why":       `1:3: unknown symbol "/"; a comment begins with "#"`,
		`"it rains"`:     `1:1: unknown symbol """; a name with spaces goes in single quotes`,
		"∀x p(x)":        `1:1: "∀" is a quantifier, but the logic is propositional`,
		"forall x. p(x)": `1:1: "forall" is a quantifier`,
		"~exists x, p":   `1:2: "exists" is a quantifier`,
		"![X]: p(X)":     `1:5: "[…]:" is a quantifier`,
		"?[X]: p(X)":     `1:1: "?" is a quantifier`,
		"a = b":          `1:3: "=" makes an equation, but the logic is propositional`,
		"a != b":         `1:3: "!=" makes an equation`,
		"x + 1":          `1:3: unknown symbol "+": the logic is propositional`,
		"p <- q":         `1:3: there is no connective "<-"`,
		"p ← q":          `1:3: there is no connective "←"`,
		"p XOR q":        `1:3: there is no connective "XOR"; write ¬(p ↔ q)`,
		"p ↑ q":          `1:3: there is no connective "↑"; write ¬(p ∧ q)`,
		"if p then q":    `1:1: write "if p then q" as "p → q"`,
		"p & 'q":         `1:5: this quote is never closed`,
		`'a\qb'`:         `1:1: this name has an unknown escape`,
		`'\u{d800}'`:     `1:1: this name has an unknown escape`,
		"? X":            `1:1: "?" begins a metavariable`,
		"?P(a)":          `1:3: a metavariable takes no arguments`,
	} {
		_, err := parser.Goals(text)
		var placed *parser.Error
		if !errors.As(err, &placed) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v; want %s", text, err, want)
		}
	}
}

func TestFormulaTakesNoSequent(t *testing.T) {
	for text, want := range map[string]string{"p |- q": "not a sequent", "p, q": "one formula", "p; q": "only one"} {
		if f, err := parser.Formula(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, %v", text, f, err)
		}
	}
}

func TestPattern(t *testing.T) {
	for text, want := range map[string]string{
		"_ & _":         "⊢ ?_1 ∧ ?_2 false",
		"_, p(_) |-":    "?_1, p(?_2) ⊢ true",
		"|- _|_ | '_'":  "⊢ ⊥ ∨ _ true",
		"?_1 -> _ -> X": "⊢ ?_1 → ?__1 → X false",
	} {
		s, turnstile, err := parser.Pattern(text)
		if got := fmt.Sprint(s, turnstile); err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", text, got, err, want)
		}
	}
	if _, _, err := parser.Pattern("p ; q"); err == nil {
		t.Error("a pattern of two goals was accepted")
	}
}

// awkward draws formulas whose names could be mistaken for other tokens.
func awkward(t *rapid.T) *rapid.Generator[*logic.Formula] {
	name := rapid.OneOf(
		rapid.SampledFrom([]string{"", "v", "V", "_", "_|_", "not", "True", "İff", "p'", "'", `\`, "a b", "#", "?x", "e\u0301", "=\u0338", "\u212b", "\xff", "\ufffd", "\u00a0", "a\ufe0f"}),
		rapid.String(),
		rapid.Map(rapid.SliceOfN(rapid.Byte(), 0, 4), func(b []byte) string { return string(b) }),
	)
	leaves := []*logic.Formula{logic.True(), logic.False(), logic.Meta(name.Draw(t, "meta"))}
	for range 3 {
		args := rapid.SliceOfN(logictest.FormulaOver(1, leaves...), 0, 2).Draw(t, "args")
		leaves = append(leaves, logic.Atom(name.Draw(t, "atom"), args...))
	}
	return logictest.FormulaOver(4, leaves...)
}

func TestPrintThenParse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		formula := awkward(t)
		f := formula.Draw(t, "formula")
		if g, err := parser.Formula(f.String()); g != f {
			t.Fatalf("%v reads back as %v, %v", f, g, err)
		}
		side := rapid.SliceOfN(formula, 0, 3)
		goals := []logic.Sequent{
			logic.NewSequent(side.Draw(t, "left"), side.Draw(t, "right")),
			logic.NewSequent(side.Draw(t, "left"), side.Draw(t, "right")),
		}
		if again, err := parser.Goals(written(goals)); !slices.EqualFunc(again, goals, same) {
			t.Fatalf("%s reads back as %s, %v", written(goals), written(again), err)
		}
	})
}

// A long sequent reaches the grammar in pieces, and no cut may show.
func TestLongSequentsReadAsShortOnesDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := awkward(t).Draw(t, "formula")
		for f.Size() < 700 {
			f = logic.Or(logic.Atom("f", f, p), logic.Not(logic.Iff(q, f)))
		}
		want := logic.NewSequent([]*logic.Formula{f, r}, []*logic.Formula{logic.Not(f)})
		if got, err := parser.Goals(want.String()); err != nil || !same(got[0], want) {
			t.Fatalf("does not read back: %v", err)
		}
	})
	for n := 250; n < 262; n++ {
		chain := strings.Repeat("p&", n)
		for _, tail := range []string{"", "|p", "p p", "p|-p&p|-p", "|-p", "~"} {
			if _, err := parser.Goals(chain + tail); err == nil {
				t.Errorf("%d conjuncts and %q were accepted", n, tail)
			}
		}
	}
}

// nestings make a formula of n levels in each way that there is.
var nestings = map[string]func(n int) string{
	"brackets":  func(n int) string { return strings.Repeat("(", n) + "p" + strings.Repeat(")", n) },
	"negations": func(n int) string { return strings.Repeat("~", n) + "p" },
	"both":      func(n int) string { return strings.Repeat("~(", n) + "p" + strings.Repeat(")", n) },
	"chain":     func(n int) string { return strings.Repeat("p&", n) + "p" },
	"left":      func(n int) string { return strings.Repeat("(", n) + "p" + strings.Repeat("=>p)", n) },
	"terms":     func(n int) string { return strings.Repeat("f(", n) + "p" + strings.Repeat(")", n) },
	"arguments": func(n int) string { return "f(" + strings.Repeat("p,", n-1) + "p)" },
	"mixed":     func(n int) string { return "(" + strings.Repeat("~", n/2) + "p&" + strings.Repeat("~", n-2) + "p)|p" },
}

func TestDepthLimit(t *testing.T) {
	for name, nest := range nestings {
		if _, err := parser.Formula(nest(parser.MaxDepth)); err != nil {
			t.Errorf("%s at the limit: %v", name, err)
		}
		_, err := parser.Formula(nest(parser.MaxDepth + 1))
		if detail := source.Detail(err); !strings.Contains(detail, "limit of 100,000 levels") || len(detail) > 300 {
			t.Errorf("%s past the limit: %.400s", name, detail)
		}
		for in := range parser.TPTP("deep.p", "fof(a,axiom,"+nest(parser.MaxDepth+1)+").") {
			if in.Err == nil || !strings.Contains(in.Err.Error(), "limit of 100,000 levels") {
				t.Errorf("%s past the limit, in TPTP: %v", name, in.Err)
			}
		}
	}
}

func TestRefusalBuildsNothing(t *testing.T) {
	const n = 1 << 20
	for name, text := range map[string]string{
		"deep":           strings.Repeat("(", n),
		"deep at last":   strings.Repeat("p&q,", n/4) + strings.Repeat("~", 2*parser.MaxDepth) + "p |- p",
		"no connectives": strings.Repeat("p ", n),
		"no operands":    strings.Repeat("()", n),
	} {
		var err error
		if allocs := testing.AllocsPerRun(1, func() { _, err = parser.Goals(text) }); err == nil || allocs > 1000 {
			t.Errorf("%s: %v after %v allocations", name, err, allocs)
		}
	}
}

func TestSizeLimit(t *testing.T) {
	text := strings.Repeat("p", source.MaxBytes+1)
	_, err := parser.Formula(text)
	errs := []error{err, slices.Collect(parser.Statements("f", text))[0].Err, slices.Collect(parser.TPTP("f", text))[0].Err}
	for i, err := range errs {
		if !errors.Is(err, source.ErrTooLarge) {
			t.Errorf("parser %d: %v", i, err)
		}
	}
}
