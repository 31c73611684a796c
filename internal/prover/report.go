package prover

import (
	"context"
	"time"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/logic"
)

// A Report is one line of prove --json. Its fields are a promise to scripts.
type Report struct {
	Problem      string            `json:"problem,omitempty"`
	Goal         string            `json:"goal,omitempty"`
	Logic        string            `json:"logic,omitempty"`
	Rules        string            `json:"rules,omitempty"`
	Verdict      Verdict           `json:"verdict"`
	SZS          string            `json:"szs,omitempty"`
	Steps        int               `json:"steps"`
	Nodes        int               `json:"nodes"`
	Seconds      float64           `json:"seconds"`
	Bindings     map[string]string `json:"bindings,omitempty"`
	Assumes      []string          `json:"assumes,omitempty"`
	Countermodel *draw.JSONModel   `json:"countermodel,omitempty"`
	Remaining    []string          `json:"remaining,omitempty"`
	ProofCount   int               `json:"proof_count,omitempty"`
	Proofs       []ProofReport     `json:"proofs,omitempty"`
	Limit        string            `json:"limit,omitempty"`
	Notes        []string          `json:"notes,omitempty"`
	Error        string            `json:"error,omitempty"`
}

// A ProofReport is one of the proofs that an exhaustive search found.
type ProofReport struct {
	Rules    []string          `json:"rules"`
	Bindings map[string]string `json:"bindings,omitempty"`
	Assumes  []string          `json:"assumes,omitempty"`
}

// MostListed bounds the proofs, and the goals left, that a report lists.
const MostListed = 10_000

// Report describes an outcome. Listing proofs stops when ctx ends.
func (p *Prover) Report(ctx context.Context, o Outcome, took time.Duration) Report {
	r := Report{
		Problem: p.Name, Goal: p.GoalText(), Logic: p.Options.Logic.String(), Rules: p.Options.Rules,
		Verdict: o.Verdict, Steps: o.Steps, Nodes: o.Nodes, Seconds: float64(took.Microseconds()) / 1e6,
		Bindings: BindingsMap(o.Proof.Bindings), Assumes: o.Assumes, Limit: string(o.Limit),
	}
	room := 16 * textLimit
	for _, goal := range o.Remaining(MostListed) {
		if room > 0 {
			r.Remaining = append(r.Remaining, goal.Clip(textLimit))
			room -= len(r.Remaining[len(r.Remaining)-1])
		}
	}
	if o.Model != nil {
		r.Countermodel = draw.NewJSONModel(*o.Model, (*logic.Formula).String)
	}
	if o.Verdict == Proved && p.Options.Exhaustive {
		var proofs []Outcome
		proofs, r.ProofCount, o.Err = p.AllProofs(ctx, *o.Search, MostListed)
		for _, each := range proofs {
			r.Proofs = append(r.Proofs, ProofReport{RulesUsed(each.Proof, MostListed), BindingsMap(each.Proof.Bindings), each.Assumes})
		}
	}
	if o.Err != nil {
		r.Verdict = Failed
		r.Error = o.Err.Error()
	}
	return r
}
