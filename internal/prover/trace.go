package prover

import (
	"io"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/text/jsonl"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

// A traceLine is one line of --trace. Its fields are a promise to scripts.
type traceLine struct {
	Step     int        `json:"step"`
	Action   string     `json:"action,omitempty"`
	Goal     string     `json:"goal,omitempty"`
	Priority *float64   `json:"priority,omitempty"`
	Outcome  string     `json:"outcome,omitempty"`
	Clusters [][]string `json:"clusters,omitzero"`

	Problem      string            `json:"problem,omitempty"`
	Node         int               `json:"node,omitempty"`
	Parent       int               `json:"parent,omitempty"`
	ClusterNodes []int             `json:"cluster_nodes,omitempty"`
	Depth        int               `json:"depth,omitempty"`
	Bindings     map[string]string `json:"bindings,omitempty"`
	Inner        []string          `json:"inner,omitempty"`

	Status string `json:"status,omitempty"`
	Dead   []int  `json:"dead,omitempty"`
	Cut    []int  `json:"cut,omitempty"`
}

// Traced returns r with observers that write each step to w as a line of JSON.
func (p *Prover) Traced(r Request, w io.Writer) Request {
	out := jsonl.NewEncoder(w)
	r.Start = func(s Search) error {
		return out.Encode(traceLine{Problem: p.Name, Status: p.traceStatus(s)}.with(s.Root()))
	}
	r.Observe = func(step Step) error {
		goal, _ := step.Action.Target()
		cluster, _ := step.Action.Up()
		priority := step.Action.Candidate().Cost.Fraction()
		line := traceLine{
			Step: step.After.Steps(), Action: EntryName(step.Action), Goal: goal.Clip(textLimit), Priority: &priority,
			Outcome: "failed", Node: step.Action.ID(), Parent: cluster.ID(), Depth: step.Action.Depth() + 1,
		}
		if status := p.traceStatus(step.After); status != "open" {
			line.Status = status
		}
		application, applied := step.Application()
		if applied {
			state, _ := application.Down()
			line = line.with(state)
			line.Outcome, line.Action, line.Bindings = "applied", RuleName(application), BindingsMap(Bindings(application))
			if i, _ := p.Entry(line.Action); p.Entries[i].Rule == nil {
				for _, in := range tactic.Inferences(application) {
					line.Inner = append(line.Inner, in.Name())
				}
			}
		}
		line.noteLostAbove(application)
		return out.Encode(line)
	}
	return r
}

func (l traceLine) with(state Zipper) traceLine {
	l.Clusters = [][]string{}
	for cluster := range state.Children() {
		l.Clusters, l.ClusterNodes = append(l.Clusters, Texts(cluster.Goals())), append(l.ClusterNodes, cluster.ID())
		l.noteLost(cluster)
	}
	return l
}

// noteLost lists a cluster if it has nothing left to try, and reports whether that is so.
func (l *traceLine) noteLost(cluster Zipper) bool {
	switch cluster.Status() {
	case search.Failed:
		l.Dead = append(l.Dead, cluster.ID())
	case search.Cut:
		l.Cut = append(l.Cut, cluster.ID())
	default:
		return false
	}
	return true
}

// noteLostAbove lists the clusters above a step that it has left with nothing to try.
func (l *traceLine) noteLostAbove(z Zipper) {
	for ok := true; ok; z, ok = z.Up() {
		if z.Kind() == search.Cluster && !l.noteLost(z) {
			return
		}
	}
}

// traceStatus says how a search stands: open, proved, failed or limit.
func (p *Prover) traceStatus(s Search) string {
	status := s.Root().Status()
	outOfSteps := p.Options.MaxSteps > 0 && s.Steps() >= p.Options.MaxSteps
	if status == search.Cut || status == search.Open && outOfSteps {
		return "limit"
	}
	return status.String()
}

// Bindings returns the values that an application gave to metavariables.
func Bindings(application Zipper) (bindings logic.Subst) {
	if application.Binds() {
		for _, in := range tactic.Inferences(application) {
			bindings = bindings.Then(in.Bindings)
		}
	}
	return bindings
}

// BindingsMap writes bindings as JSON has them.
func BindingsMap(bindings logic.Subst) map[string]string {
	texts := map[string]string{}
	for _, b := range bindings {
		texts[b.Variable.String()] = b.Value.Clip(textLimit)
	}
	return texts
}
