package export

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// A coqScope is one theorem or lemma as it is written. Its proof comes first,
// since the symbols and abbreviations to declare are those that it used.
type coqScope struct {
	ctx   context.Context
	err   error
	names coqNames

	// whole makes each atom a proposition of its own, whatever its arguments.
	whole   bool
	symbols map[coqSymbolKey]*coqSymbol
	order   []*coqSymbol
	// bound names the variables of the assumed rule that is being stated.
	bound map[*logic.Formula]string
	// sort is the type of arguments, and is empty while there are none. It is
	// Prop if mixed: something is then both a formula and an argument.
	sort  string
	mixed bool

	short     map[coqUse]string
	poses     strings.Builder
	body      strings.Builder
	depth     int
	classical bool // the proof needs NNPP
}

type coqUse struct {
	formula  *logic.Formula
	argument bool
}

type coqSymbolKey struct {
	head  *logic.Formula
	arity int
}

type coqSymbol struct {
	name     string
	arity    int
	argument bool
}

func newCoqScope(ctx context.Context) *coqScope {
	return &coqScope{ctx: ctx, names: newCoqNames(), symbols: map[coqSymbolKey]*coqSymbol{}, short: map[coqUse]string{}}
}

// alive reports whether there is any point in going on.
func (s *coqScope) alive() bool {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	return s.err == nil
}

// coqDeepest is the nesting past which lines are indented no further.
const coqDeepest = 20

func (s *coqScope) line(parts ...string) {
	s.body.WriteString(strings.Repeat("  ", 1+min(s.depth, coqDeepest)))
	for _, part := range parts {
		s.body.WriteString(part)
	}
	s.body.WriteByte('\n')
}

// A coqPlace is where a formula is written.
type coqPlace struct {
	bracketed  bool // it must read as one token
	argument   bool // it is inside an atom
	abbreviate bool
}

// coqLong is the size past which a proof refers to a formula by name. Without
// that, a proof would be quadratic in its goal.
const coqLong = 32

// full writes f out, for a statement.
func (s *coqScope) full(f *logic.Formula) string { return s.text(f, coqPlace{}) }

// term writes f as one token, for a proof.
func (s *coqScope) term(f *logic.Formula) string {
	return s.text(f, coqPlace{bracketed: true, abbreviate: true})
}

func (s *coqScope) text(f *logic.Formula, at coqPlace) string {
	var out strings.Builder
	s.write(&out, f, at)
	return out.String()
}

func (s *coqScope) write(out *strings.Builder, f *logic.Formula, at coqPlace) {
	if f.Size() <= coqLong || !at.abbreviate {
		s.expand(out, f, at)
		return
	}
	key := coqUse{f, at.argument}
	if s.short[key] == "" {
		var value strings.Builder
		s.expand(&value, f, coqPlace{argument: at.argument, abbreviate: true})
		s.short[key] = s.names.serial("F", len(s.short)+1)
		fmt.Fprintf(&s.poses, "  pose (%s := %s).\n", s.short[key], value.String())
	}
	out.WriteString(s.short[key])
}

var coqConnectives = map[logic.Op]string{
	logic.OpTrue: "True", logic.OpFalse: "False",
	logic.OpAnd: ` /\ `, logic.OpOr: ` \/ `, logic.OpImplies: " -> ", logic.OpIff: " <-> ",
}

// expand writes f's outermost symbol and its operands, with brackets round every
// mix of connectives.
func (s *coqScope) expand(out *strings.Builder, f *logic.Formula, at coqPlace) {
	if f.Size() > coqLong && !s.alive() {
		return
	}
	var args []*logic.Formula
	if !s.whole {
		args = f.Args()
	}
	if at.bracketed && (f.Op().Binary() || len(args) > 0) {
		out.WriteByte('(')
		defer out.WriteByte(')')
	}
	operand := func(g *logic.Formula, chained bool) {
		_, negation := g.Negated()
		s.write(out, g, coqPlace{bracketed: g.Op().Binary() && !negation && !chained, abbreviate: at.abbreviate})
	}
	s.mixed = s.mixed || at.argument && !f.Atomic()
	switch negated, negation := f.Negated(); {
	case f.Atomic():
		out.WriteString(s.symbol(f, len(args), at.argument))
		for _, arg := range args {
			out.WriteByte(' ')
			s.write(out, arg, coqPlace{true, true, at.abbreviate})
		}
	case negation:
		out.WriteString("~ ")
		operand(negated, false)
	case f.Op().Binary():
		operand(f.Left(), false)
		out.WriteString(coqConnectives[f.Op()])
		operand(f.Right(), f.Right().Op() == f.Op() && f.Op() != logic.OpIff)
	default:
		out.WriteString(coqConnectives[f.Op()])
	}
}

// symbol returns the name of an atomic formula's head.
func (s *coqScope) symbol(f *logic.Formula, arity int, argument bool) string {
	if name, ok := s.bound[f]; ok {
		return name
	}
	key := coqSymbolKey{f, arity}
	if arity > 0 {
		key.head = logic.Atom(f.Name())
	}
	symbol := s.symbols[key]
	if symbol == nil {
		symbol = &coqSymbol{s.names.fresh(f.Name(), "x"), arity, argument}
		s.symbols[key] = symbol
		s.order = append(s.order, symbol)
	}
	if arity > 0 && s.sort == "" {
		s.sort = s.names.fresh("term", "")
	}
	s.mixed = s.mixed || symbol.argument != argument
	return symbol.name
}

// sorted reports whether arguments get a type of their own, given that only the
// first symbols are quantified. The others need a value, which Prop always has.
func (s *coqScope) sorted(stated int) bool {
	return s.sort != "" && !s.mixed && !slices.ContainsFunc(s.order[stated:], func(y *coqSymbol) bool { return y.argument })
}

// binders returns "forall …, " over the first symbols.
func (s *coqScope) binders(stated int) string {
	var groups []string
	sort := "Prop"
	if s.sorted(stated) {
		sort = s.sort
		groups = []string{s.sort + " : Type"}
	}
	var names []string
	for i, y := range s.order[:stated] {
		names = append(names, y.name)
		if i+1 == stated || s.order[i+1].arity != y.arity || s.order[i+1].argument != y.argument {
			result := "Prop"
			if y.argument {
				result = sort
			}
			groups = append(groups, strings.Join(names, " ")+" : "+strings.Repeat(sort+" -> ", y.arity)+result)
			names = nil
		}
	}
	switch len(groups) {
	case 0:
		return ""
	case 1:
		return "forall " + groups[0] + ", "
	}
	return "forall (" + strings.Join(groups, ") (") + "), "
}

// opening returns the first lines of the proof. They introduce the binders and
// the given hypotheses, and define what else the proof mentions.
func (s *coqScope) opening(stated int, hypotheses []string) string {
	var names []string
	sort := "Prop"
	if s.sorted(stated) {
		sort = s.sort
		names = []string{s.sort}
	}
	for _, y := range s.order[:stated] {
		names = append(names, y.name)
	}
	var out strings.Builder
	names = append(names, hypotheses...)
	if len(names) > 0 {
		fmt.Fprintf(&out, "  intros %s.\n", strings.Join(names, " "))
	}
	for _, y := range s.order[stated:] {
		fmt.Fprintf(&out, "  pose (%s := %sTrue).\n", y.name, strings.Repeat("fun _ : "+sort+" => ", y.arity))
	}
	return out.String() + s.poses.String()
}
