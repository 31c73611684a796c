package parser_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// outline gives a line to each statement.
func outline(text string) []string {
	var lines []string
	for s := range parser.Statements("", text) {
		parts := []string{string(s.Keyword), s.Name.Text, s.Value.Text, written(s.Goals)}
		switch {
		case s.Err != nil:
			lines = append(lines, strings.Split(s.Err.Error(), "\n")...)
			continue
		case s.Rule != nil:
			parts = append(parts, fmt.Sprintf("[%s / %v]", written(s.Rule.Premises), s.Rule.Conclusion))
		case s.Tactic != nil:
			parts = append(parts, "=", s.Tactic.String())
		}
		if s.Classical {
			parts = append(parts, "classical")
		}
		lines = append(lines, strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " "))
	}
	return lines
}

func TestStatements(t *testing.T) {
	for text, want := range map[string][]string{
		"# nothing\n\n":                        nil,
		"logic classical # why\nuse lk":        {"logic classical", "use lk"},
		`use "my rules\a #1.zippy"`:            {`use my rules\a #1.zippy`},
		"use “a b.zippy”":                      {"use a b.zippy"},
		"set exhaustive\nset goals = first":    {"set exhaustive", "set goals first"},
		"priority ->I 90 %\npriority or off":   {"priority ->I 90%", "priority or off"},
		"goal de-morgan.1 : p\ngoal \"a b\":q": {"goal de-morgan.1 ⊢ p", "goal a b ⊢ q"},
		"goal long:\n  p\nq":                   {"goal long ⊢ p", "goal ⊢ q"},
		"goal 'a:b' -> p":                      {"goal ⊢ 'a:b' → p"},
		"goal |- p\ngoal(p -> p)\ngoal ~p":     {"goal ⊢ p", "goal ⊢ p → p", "goal ⊢ ¬p"},

		"p ->\n\n # why\n q\nr":    {"goal ⊢ p → q", "goal ⊢ r"},
		"(p\n -> q\n)\np,\nq |- r": {"goal ⊢ p → q", "goal p, q ⊢ r"},
		"p |-\nq":                  {"goal p ⊢", "goal ⊢ q"},
		"p;\nq;":                   {"goal ⊢ p", "goal ⊢ q"},
		"---p":                     {"goal ⊢ ¬¬¬p"},

		"use -> wear\nset & x\nrule->p\naxiom |- p": {"goal ⊢ use → wear", "goal ⊢ set ∧ x", "goal ⊢ rule → p", "goal axiom ⊢ p"},
		"goal -> p\ngoal(a) | set(b)\np &\nlogic":   {"goal ⊢ goal → p", "goal ⊢ goal(a) ∨ set(b)", "goal ⊢ p ∧ logic"},
		"rule -> p\nrule x\n---\nA":                 {"goal ⊢ rule → p", "rule x [ / ⊢ A]"},

		"rule ∧I 50%\nA ; B\n\nC |-\n─────  # bar\n\nA &\nB\np": {"rule ∧I 50% [⊢ A ; ⊢ B ; C ⊢ / ⊢ A ∧ B]", "goal ⊢ p"},
		"axiom and safe classical\n---\nA":                      {"rule and safe [ / ⊢ A] classical"},
		"rule =>R' classical\n---\nA":                           {"rule =>R' [ / ⊢ A] classical"},

		"tactic t=a":                             {"tactic t = a"},
		"tactic =>t 5%= try repeat =>I":          {"tactic =>t 5% = try repeat =>I"},
		"tactic =>t = a":                         {"tactic =>t = a"},
		"tactic t =\n a then\n (b\n alt c\n)\np": {"tactic t = a then (b alt c)", "goal ⊢ p"},
		"tactic t = a\n orelse ((b)) then c":     {"tactic t = a orelse b then c"},
		"tactic t = a orelse b alt c":            {"tactic t = a orelse (b alt c)"},
	} {
		if got := outline(text); !slices.Equal(got, want) {
			t.Errorf("%q:\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestAFaultSpoilsOneStatement(t *testing.T) {
	for text, want := range map[string][]string{
		"p -> (q & r\np\n|- q":          {`1:6: this "(" is never closed`, "goal ⊢ p", "goal ⊢ q"},
		"p @ (q &\n r)\nq":              {`1:3: unknown symbol "@"`, "goal ⊢ q"},
		"p & 'a (\nq":                   {`1:5: this quote is never closed`, "goal ⊢ q"},
		"p &\ngoal q":                   {`1:3: a formula is missing after "&"`, "goal ⊢ q"},
		"p\n-> q":                       {"goal ⊢ p", `2:1: a formula is missing before "->"; to run on`},
		"goal x:\ngoal q":               {`1:8: a formula is missing here`, "goal ⊢ q"},
		"goal ∀x: p\ngoal forall x: p":  {`1:6: "∀" is a quantifier`, `2:6: "forall" is a quantifier`},
		"x: p":                          {`1:2: unknown symbol ":"; a goal is named as in`},
		"gaol p\nSet goals all":         {`1:1: "gaol" begins no statement (did you mean "goal"?)`, `2:1: "Set" begins no statement`},
		"A\n---\nA":                     {"goal ⊢ A", "2:1: these dashes belong to no rule", "goal ⊢ A"},
		"rule x\nA\n--\nB\ngoal p":      {"1:1: this rule has no line of dashes", "goal ⊢ p"},
		"rule x\n---\ngoal p":           {"2:1: the rule has no conclusion", "goal ⊢ p"},
		"rule x 1% y\n(A\n---\nA; B\np": {`1:11: "y" is not expected`, `2:1: this "("`, `4:2: ";" separates goals`, "goal ⊢ p"},
		"logic\nset a b c":              {"1:6: the statement stops short", `2:9: "c" is not expected`},
		"use \"a b.zippy":               {"1:5: this quote is never closed"},
		"priority local":                {`1:1: to choose how priorities combine, write "set priority local"`},
		"tactic t a":                    {`1:11: the statement stops short; write "tactic NAME`},
		"tactic t = a b":                {`1:14: "then", "orelse" or "alt" is wanted here, not "b"`},
		"tactic t = a then\ngoal p":     {`1:14: a rule or a tactic is missing after "then"`, "goal ⊢ p"},
		"tactic t = (a\np":              {`1:12: this "(" is never closed`, "goal ⊢ p"},
		"tactic t = a)":                 {`1:13: this ")" closes nothing`},

		"tactic t = " + strings.Repeat("(", 1<<20) + "\np": {"1:20010: the statement is longer than the limit", "goal ⊢ p"},
	} {
		if got := outline(text); !slices.EqualFunc(got, want, strings.HasPrefix) {
			t.Errorf("%.80q:\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestCapitalsAreVariablesOnlyInRules(t *testing.T) {
	read := slices.Collect(parser.Statements("", "axiom x\n---\nA, Φ, ?y, 'B', b, P(X, c), True |-\nA"))
	want := []*logic.Formula{
		logic.Var("A"), logic.Var("Φ"), logic.Var("y"), logic.Atom("B"), logic.Atom("b"),
		logic.Atom("P", logic.Var("X"), logic.Atom("c")), logic.True(),
	}
	if rule := read[0].Rule; !rule.Axiom || !same(rule.Conclusion, logic.Sequent{Left: want}) {
		t.Errorf("the rule is %+v", rule)
	}
	if f := read[1].Goals[0].Right[0]; f != logic.Atom("A") {
		t.Errorf("the goal has op %v", f.Op())
	}
}

func drawTactic(t *rapid.T, depth int) *parser.Tactic {
	op := parser.Call
	if depth > 0 {
		op = parser.TacticOp(rapid.IntRange(int(parser.Call), int(parser.Repeat)).Draw(t, "op"))
	}
	switch op {
	case parser.Call:
		return &parser.Tactic{Name: rapid.SampledFrom([]string{"a", "∧I", "=>L", "%"}).Draw(t, "name")}
	case parser.Try, parser.Repeat:
		return &parser.Tactic{Op: op, Args: []*parser.Tactic{drawTactic(t, depth-1)}}
	default:
		return &parser.Tactic{Op: op, Args: []*parser.Tactic{drawTactic(t, depth-1), drawTactic(t, depth-1)}}
	}
}

func sameTactic(a, b *parser.Tactic) bool {
	return a.Op == b.Op && a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, sameTactic)
}

func TestTacticsPrintThenParse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := drawTactic(t, 4)
		s := slices.Collect(parser.Statements("", "tactic t = "+want.String()))[0]
		if s.Err != nil || !sameTactic(s.Tactic, want) {
			t.Fatalf("%v reads back as %v, %v", want, s.Tactic, s.Err)
		}
	})
}
