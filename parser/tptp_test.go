package parser_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/zippy/zippy/parser"
)

func inputs(text string) []string {
	var lines []string
	for in := range parser.TPTP("", text) {
		line := in.Name.Text
		switch {
		case in.Err != nil:
			line = in.Err.Error()
		case in.Formula != nil:
			line += fmt.Sprintf(" %s %v", in.Role.Text, in.Formula)
		case in.Selection == nil:
			line += " all"
		}
		for _, w := range in.Selection {
			line += " " + w.Text
		}
		lines = append(lines, line)
	}
	return lines
}

func TestTPTPFormulas(t *testing.T) {
	for text, want := range map[string]string{
		"p => q":                       "p → q",
		"p <= q":                       "q → p",
		"p <=> q":                      "p ↔ q",
		"p <~> q":                      "¬(p ↔ q)",
		"p ~| q":                       "¬(p ∨ q)",
		"p~&q":                         "¬(p ∧ q)",
		"~p&~~q&r":                     "¬p ∧ ¬¬q ∧ r",
		"(p | q | r) => ~ (p & $true)": "(p ∨ q ∨ r) → ¬(p ∧ ⊤)",
		"$false | true | v | not":      "⊥ ∨ 'true' ∨ v ∨ 'not'",
		`'p' & 'A b' & 'it\'s \\ 5%.'`: `p ∧ 'A b' ∧ 'it\'s \\ 5%.'`,
		"p (a, 'f'/**/(b))":            "p(a, f(b))",
		`p(1, -2/3, 1.5e-3, "a)", a)`:  `p(1, '-2/3', '1.5e-3', '"a)"', a)`,
		"p(1) => p('1')":               `p(1) → p('\'1\'')`,
		"p % one ).\n & /* two ).*/ q": "p ∧ q",
	} {
		if got := inputs("fof(a,axiom," + text + ")."); !slices.Equal(got, []string{"a axiom " + want}) {
			t.Errorf("%s: got %q; want %s", text, got, want)
		}
	}
}

func TestTPTPInputs(t *testing.T) {
	const text = `/* a block
comment */ cnf(1,negated_conjecture,(p|~q)).fof( 'a b' , axiom-local(x) , p ) .
# as some provers write comments
fof(c,plain,q,inference(r,[status(thm),$fof(![X]:(p(X)=>X!=1.5))],[1,'a b':[x]]),[description('), .')]).
include('Axioms/A.ax'). include('b.ax',[x,'y',2]). include('c.ax',[]). include('d.ax',*).
`
	want := []string{"1 negated_conjecture p ∨ ¬q", "a b axiom p", "c plain q", "Axioms/A.ax all", "b.ax x y 2", "c.ax", "d.ax all"}
	if got := inputs(text); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestTPTPRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"tff(a,type,p: $o).":         `1:1: "tff" cannot be read`,
		"thf(a,axiom,p @ q).":        `1:1: "thf" cannot be read`,
		"fof(a,axiom,![X]: p(X)).":   `1:13: "!" is a quantifier`,
		"cnf(a,axiom,p(X)).":         `1:15: "X" is a variable`,
		"fof(a,axiom,a = b).":        `1:15: "=" makes an equation`,
		"fof(a,axiom,a != b).":       `1:15: "!=" makes an equation`,
		"fof(a,axiom,$less(1,2)).":   `1:13: "$less" has a meaning outside`,
		"fof(a,axiom,[p] --> [q]).":  `1:13: tuples and sequents`,
		"fof(a,axiom,p & q | r).":    `1:19: TPTP has no precedence`,
		"fof(a,axiom,p => q => r).":  `1:20: TPTP has no precedence`,
		"fof(a,axiom,p(a & b)).":     `1:17: an argument is a term`,
		"fof(a,axiom,p -> q).":       `1:15: unknown symbol "-"`,
		"fof(a,axiom,p q).":          `1:15: a connective is missing`,
		"fof(a,axiom,p &).":          `1:15: a formula is missing after "&"`,
		"fof(a,axiom,'').":           `1:13: a quoted name cannot be empty`,
		"fof(a,axiom,(p & q).":       `1:4: this "(" is never closed`,
		"fof(a,axiom,(p,file(x)).":   `1:15: a comma cannot stand inside`,
		"fof(a,axiom,p)).":           `1:15: this ")" closes nothing`,
		"fof(a,axiom,p) cnf(b,x,q).": `1:15: a "." is missing`,
		"fof(a,p).":                  `1:8: ")" is not expected here; write "fof(name, role, formula)."`,
		"fpf(a,axiom,p).":            `1:1: a TPTP input begins with fof, cnf or include, not "fpf" (did you mean "fof"?)`,
		"include('a.ax',x).":         `1:16: "x" is not expected here; write "include(`,
	} {
		got := inputs(text + "\nfof(z,axiom,z).")
		if len(got) != 2 || !strings.HasPrefix(got[0], want) || got[1] != "z axiom z" {
			t.Errorf("%s: got %q; want %s", text, got, want)
		}
	}
	for text, want := range map[string]string{
		"fof(a,axiom,p). /* x": "1:17: this comment is never closed",
		"fof(a,axiom,'p).":     "1:13: this quote is never closed",
		"fof(a,":               "1:7: the input stops short",

		"include('a',[" + strings.Repeat("a,", 100_010) + "a]).": "1:1: the include names more than",
	} {
		if got := inputs(text); !strings.HasPrefix(got[len(got)-1], want) {
			t.Errorf("%.40s: got %.200q; want %s", text, got, want)
		}
	}
}

func TestIsTPTP(t *testing.T) {
	for text, want := range map[string]bool{
		"% header":                     true,
		"\ufeff\r\n/* header */":       true,
		"fof(a,axiom,p)":               true,
		"# x\ncnf (1,\nlemma,p) . ":    true,
		"thf(a,type,p: $o).":           true,
		"include('a.ax').":             true,
		"":                             false,
		"# fof(a,axiom,p).\np":         false,
		"cnf(a, b) -> p":               false,
		"include(a) |- p\ngoal 1.1: p": false,
	} {
		if parser.IsTPTP(text) != want {
			t.Errorf("%q: got %v", text, !want)
		}
	}
}
