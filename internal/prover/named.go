package prover

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
	"github.com/zippy/zippy/parser"
)

// suppliedMark stands before the formula in the name of an action such as "→E#1 with p".
const suppliedMark = " with "

// suppliedIn returns the formula in an action's name, or nil if it has none that can be read.
func suppliedIn(name string) *logic.Formula {
	_, text, supplied := strings.Cut(name, suppliedMark)
	if !supplied {
		return nil
	}
	f, _ := parser.Formula(text)
	return f
}

// RuleNamed returns the rule of the search that an action's full name stands for.
func (p *Prover) RuleNamed(full string) (*search.Rule[logic.Sequent], error) {
	name, result, single := SplitName(full)
	entry, known := p.Entry(name)
	m := Move{Entry: entry, Result: result, With: suppliedIn(full)}
	switch {
	case !known:
		return nil, fmt.Errorf("there is no rule %q", name)
	case m.With == nil && strings.Contains(full, suppliedMark):
		return nil, fmt.Errorf("the formula in %q cannot be read", full)
	case single:
		return p.ByHand().alone(m), nil
	}
	return p.Set.Rule(entry), nil
}

// Resolve finds the rule or tactic that a user typed, perhaps in ASCII.
func (p *Prover) Resolve(typed string) (int, error) {
	if name, ok := suggest.Rule(typed, p.Names()); ok {
		i, _ := p.Entry(name)
		return i, nil
	}
	if name, ok := suggest.Rule(typed, p.classicalOnly); ok {
		return 0, fmt.Errorf(`%s needs classical logic: type "set logic classical", which starts again, or put "logic classical" in the file`, source.Visible(name))
	}
	hint := suggest.Hint(typed, p.Names())
	if family := p.Family(typed); family != nil {
		var names []string
		for _, i := range family {
			names = append(names, source.Quote(p.Entries[i].Name))
		}
		hint = " (did you mean " + strings.Join(names, " or ") + "?)"
	}
	if i, ok := p.ForNegation(typed); ok {
		hint = fmt.Sprintf(" (¬A is A → ⊥, so %s does its work)", source.Visible(p.Entries[i].Name))
	}
	return 0, fmt.Errorf("there is no rule %q in %s%s", typed, p.Options.Rules, hint)
}

// Family returns the entries whose names are the typed one with a number: ∨I1 and ∨I2 for "vI".
func (p *Prover) Family(typed string) (entries []int) {
	stems := p.Names()
	for i, name := range stems {
		stems[i] = strings.TrimRight(strings.TrimRight(name, "0123456789₁₂"), "_")
	}
	stem, ok := suggest.Rule(typed, stems)
	for i, e := range p.Entries {
		if ok && stems[i] == stem && e.Name != stem {
			entries = append(entries, i)
		}
	}
	return entries
}

// ForNegation returns the rule for → that does the work of a typed rule for ¬,
// as →I does that of ¬I, because ¬A is A → ⊥.
func (p *Prover) ForNegation(typed string) (entry int, ok bool) {
	names := p.Names()
	for i, name := range names {
		names[i] = ""
		if p.Entries[i].Rule != nil && strings.Contains(name, "→") {
			names[i] = strings.Replace(name, "→", "¬", 1)
		}
	}
	name, ok := suggest.Rule(typed, names)
	return slices.Index(names, name), ok && name != ""
}

// Supplied reports whether the user gave an action or application the formula that its rule guesses.
func Supplied(z Zipper) bool { return strings.Contains(z.Rule().Name, suppliedMark) }

// OnNegation reports whether an inference works on a negation.
func OnNegation(in tactic.Inference) bool {
	patterns := principals(in.Rule).Formulas()
	if major := tactic.Major(in.Rule); major != nil {
		patterns = append(patterns, major)
	}
	return slices.ContainsFunc(patterns, func(pattern *logic.Formula) bool {
		_, negated := in.Instance.Apply(pattern).Negated()
		return negated
	})
}
