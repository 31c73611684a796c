package prover

import (
	"io"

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
}

// Traced returns r with observers that write each step to w as a line of JSON.
func (p *Prover) Traced(r Request, w io.Writer) Request {
	out := jsonl.NewEncoder(w)
	r.Start = func(s Search) error { return out.Encode(traceLine{Problem: p.Name}.with(s.Root())) }
	r.Observe = func(step Step) error {
		goal, _ := step.Action.Target()
		cluster, _ := step.Action.Up()
		priority := step.Action.Candidate().Cost.Fraction()
		line := traceLine{
			Step: step.After.Steps(), Action: EntryName(step.Action), Goal: goal.Clip(textLimit), Priority: &priority,
			Outcome: "failed", Node: step.Action.ID(), Parent: cluster.ID(), Depth: step.Action.Depth() + 1,
		}
		if application, ok := step.Application(); ok {
			state, _ := application.Down()
			line = line.with(state)
			line.Outcome, line.Action, line.Bindings = "applied", RuleName(application), BindingsMap(Bindings(application))
			if i, _ := p.Entry(line.Action); p.Entries[i].Rule == nil {
				for _, in := range tactic.Inferences(application) {
					line.Inner = append(line.Inner, in.Name())
				}
			}
		}
		return out.Encode(line)
	}
	return r
}

func (l traceLine) with(state Zipper) traceLine {
	l.Clusters = [][]string{}
	for cluster := range state.Children() {
		l.Clusters, l.ClusterNodes = append(l.Clusters, Texts(cluster.Goals())), append(l.ClusterNodes, cluster.ID())
	}
	return l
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
