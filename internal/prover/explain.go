package prover

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// Summary says in a sentence or two what an outcome means.
func (p *Prover) Summary(o Outcome) string {
	switch o.Verdict {
	case Proved:
		text := "The kernel accepted the proof" + subject.Assuming(o.Assumes) + "."
		if o.Underived == oversize {
			text += " It is the decision procedure's, since a derivation would be too large to read."
		} else if o.Underived != "" {
			text += " It is the decision procedure's, since the derivation was not finished. " + p.limitText(o.Underived)
		}
		if o.Limit != "" {
			text += " There may be more proofs. " + p.limitText(o.Limit)
		}
		return text
	case Refuted:
		return fmt.Sprintf("The goal is false in %v logic: the kernel accepted a countermodel.", p.Options.Logic)
	case Stuck:
		if o.Valid {
			return fmt.Sprintf("The goal is valid, but these rules do not reach it; the rules %s do.", p.completeRules())
		}
		if len(p.metas) > 0 {
			return "These rules found no values for the metavariables that prove the goal."
		}
		return "Some rules are assumptions, so a countermodel would not settle it."
	case Limited:
		return p.limitText(o.Limit)
	case Failed:
		return o.Err.Error()
	}
	return "The search has not ended."
}

func (p *Prover) completeRules() string {
	if p.Options.Logic == logic.Intuitionistic {
		return "g4ip"
	}
	return "lk"
}

func (p *Prover) limitText(limit search.Limit) string {
	if limit == Interrupted {
		return "The work was interrupted."
	}
	text := fmt.Sprintf("Stopped by --%s %s.", string(limit), p.Options.Get(string(limit)))
	if p.steered {
		text += " Raise it to go on."
	}
	return text
}

// Remaining returns the first goals left by the promising steps of a search that found no proof.
func (o Outcome) Remaining(most int) (goals []logic.Sequent) {
	if o.Search == nil || o.Verdict == Proved || o.Verdict == Failed {
		return nil
	}
	for goal := range o.Search.Remaining() {
		if goals = append(goals, goal); len(goals) == most {
			break
		}
	}
	return goals
}

// BindingsText writes bindings as "?X = q, ?Y = r".
func BindingsText(bindings logic.Subst, limit int) string {
	texts := make([]string, len(bindings))
	for i, b := range bindings {
		texts[i] = b.Variable.String() + " = " + b.Value.Clip(limit)
	}
	return strings.Join(texts, ", ")
}

// Readable is the number of symbols up to which a derivation is drawn as text.
const Readable = 3000

// ProofLines draws a proof, finished or not, or says that it has more symbols than most.
func ProofLines(proof tactic.Proof, most int, o fit.Room) []string {
	var lines []string
	if len(proof.Bindings) > 0 {
		lines = append(o.Wrap("with "+BindingsText(proof.Bindings, 400)), "")
	}
	for pending := append([]*logic.Derivation(nil), proof.Derivations...); len(pending) > 0 && most >= 0; {
		d := pending[len(pending)-1]
		pending = append(pending[:len(pending)-1], d.Premises...)
		most -= d.Goal.Size()
	}
	if most < 0 {
		return append(lines, o.Wrap("The derivation is too large to read here; an export can hold far more.")...)
	}
	for i, d := range proof.Derivations {
		if i > 0 {
			lines = append(lines, "")
		}
		lines = append(lines, draw.Derivation(d, o)...)
	}
	return lines
}

// ModelLines draws the countermodel of a refuted problem.
func (p *Prover) ModelLines(o Outcome, options fit.Room) []string {
	return draw.Model(p.Options.Logic, *o.Model, p.Goals[o.Refuted], options)
}

// AllProofs returns up to most of the proofs that an exhaustive search found,
// each checked by the kernel, and how many there are in all.
func (p *Prover) AllProofs(ctx context.Context, s Search, most int) (outcomes []Outcome, count int, err error) {
	for proof := range tactic.Proofs(s.Root()) {
		if len(outcomes) == most {
			break
		}
		assumes, err := p.Certify(ctx, proof)
		if ctx.Err() != nil {
			break
		}
		if err != nil {
			return nil, 0, err
		}
		outcomes = append(outcomes, Outcome{Verdict: Proved, Proof: proof, Assumes: assumes})
	}
	return outcomes, tactic.CountProofs(s.Root()), nil
}

// RulesUsed lists the rules of a proof in the order they are applied, up to most.
func RulesUsed(proof tactic.Proof, most int) []string {
	var names []string
	var visit func(ds []*logic.Derivation)
	visit = func(ds []*logic.Derivation) {
		for _, d := range ds {
			if len(names) < most && !d.Open() {
				names = append(names, tactic.Inference{Rule: d.Rule}.Name())
				visit(d.Premises)
			}
		}
	}
	visit(proof.Derivations)
	return names
}
