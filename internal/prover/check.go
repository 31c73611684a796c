package prover

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/certify"
	"github.com/zippy/zippy/logic/decide"
)

// A Finding is a rule that does not do what its file claims.
type Finding struct {
	// Err places the finding at the rule, or at the statement that made it safe.
	Err error
	// Entry is the rule's name.
	Entry string
	*certify.Counterexample
}

// Lint looks for rules that do not follow from the logic and are not declared
// as axioms, and for safe rules that can lose provability. It also returns the
// axioms that are real assumptions.
func (p *Prover) Lint(ctx context.Context) (findings []Finding, assumptions []string, err error) {
	report := func(e problem.Entry, c *certify.Counterexample, cause string) {
		findings = append(findings, Finding{e.At(cause), e.Name, c})
	}
	for i, e := range p.Entries {
		if e.Rule != nil {
			c, err := firstFault(ctx, e.Rule, p.checker.Sound)
			switch {
			case err != nil:
				return nil, nil, err
			case c != nil && e.Rule.Axiom:
				assumptions = append(assumptions, e.Name)
			case c != nil:
				report(e, c, fmt.Sprintf("the rule %s does not follow from %v logic; if it is meant as an assumption, write \"axiom\"", e.Name, p.Options.Logic))
			}
		}
		if !e.Priority.Safe || e.Priority.Off || e.At == nil {
			continue
		}
		c, err := p.unsafe(ctx, i)
		if err != nil {
			return nil, nil, err
		}
		if c != nil {
			report(e, c, fmt.Sprintf("%s is marked safe, but can turn a provable goal into an unprovable one; give it a percentage", e.Name))
		}
	}
	return findings, assumptions, nil
}

// firstFault returns the first counterexample that check finds to a figure of the rule.
func firstFault(ctx context.Context, rule *logic.Rule, check func(context.Context, *logic.Rule) (*certify.Counterexample, error)) (*certify.Counterexample, error) {
	for _, figure := range rule.Figures() {
		if c, err := check(ctx, figure); err != nil || c != nil {
			return c, err
		}
	}
	return nil, nil
}

// unsafe looks for a goal that an entry spoils. Whether a tactic is safe cannot
// be decided, so it is tried on the goals that the unsafe rules in it spoil.
func (p *Prover) unsafe(ctx context.Context, entry int) (*certify.Counterexample, error) {
	if rule := p.Entries[entry].Rule; rule != nil {
		return firstFault(ctx, rule, p.checker.Safe)
	}
	for _, rule := range p.rulesIn(p.Entries[entry].Tactic, map[string]bool{}) {
		c, err := p.checker.Safe(ctx, rule)
		if err != nil {
			return nil, err
		}
		if c == nil {
			continue
		}
		for _, subgoals := range p.Set.Results(ctx, entry, c.Goal, 0) {
			for bad, subgoal := range subgoals {
				result, err := decide.Decide(ctx, p.Options.Logic, subgoal)
				if err != nil {
					return nil, err
				}
				if !result.Valid && !subgoal.HasMeta() {
					return &certify.Counterexample{Goal: c.Goal, Subgoals: subgoals, Bad: bad, Model: result.Model}, nil
				}
			}
			break // a safe action commits to its first result
		}
	}
	return nil, nil
}

func (p *Prover) rulesIn(t *problem.Tactic, seen map[string]bool) (rules []*logic.Rule) {
	for _, arg := range t.Args {
		rules = append(rules, p.rulesIn(arg, seen)...)
	}
	if i, ok := p.Entry(t.Name); ok && !seen[t.Name] {
		seen[t.Name] = true
		if p.Entries[i].Rule != nil {
			return p.Entries[i].Rule.Figures()
		}
		return p.rulesIn(p.Entries[i].Tactic, seen)
	}
	return rules
}

// Sentence says what the counterexample shows.
func (f Finding) Sentence() string {
	if f.Bad >= 0 {
		return fmt.Sprintf("%v is provable, but %s leaves %v, which is not.", f.Goal, f.Entry, f.Subgoals[f.Bad])
	}
	if len(f.Subgoals) == 0 {
		return fmt.Sprintf("%s proves %v, which is false.", f.Entry, f.Goal)
	}
	return fmt.Sprintf("%v is false, but %s proves it from %s, which can be proved.", f.Goal, f.Entry, strings.Join(Texts(f.Subgoals), " and "))
}

// Falsified returns the sequent that the counterexample's model refutes.
func (f Finding) Falsified() logic.Sequent {
	if f.Bad >= 0 {
		return f.Subgoals[f.Bad]
	}
	return f.Goal
}
