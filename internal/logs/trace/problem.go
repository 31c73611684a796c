package trace

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A problem is one search while it is being read.
type problem struct {
	search   *transcript.Search
	clusters []*cluster
	byNode   map[int]*cluster
	// byGoal has the clusters with each goal, the latest last. A step that lacks "parent" needs it.
	byGoal map[string][]*cluster
	// lost stands for the steps before the log starts, if step 0 is missing.
	lost *transcript.Goal
	// status is the last that a line gave.
	status string
	// listsDead says that the writer reports clusters with nothing left to try.
	listsDead bool
	// fault explains the first bad line.
	fault string
}

type cluster struct {
	goal *transcript.Goal
	size int
	// priority is that of the step which made it.
	priority float64
	// parent made it in a step, which still needs its sibling clusters that are unsolved.
	parent   *cluster
	unsolved *int

	solved, dead, cut bool
	// cutBelow says that a limit cut one of the clusters that it led to.
	cutBelow bool
}

func newProblem(name string, line int) *problem {
	return &problem{
		search: &transcript.Search{Source: "zippy", Name: name, Line: line},
		byNode: map[int]*cluster{}, byGoal: map[string][]*cluster{},
	}
}

func (p *problem) add(r *record, line transcript.Excerpt) error {
	if *r.Step == 0 {
		p.open(r, line, &p.search.Root, nil)
	} else {
		target := p.target(r, line)
		if target == nil {
			return errors.New(`no earlier line made the cluster that its "parent" or "goal" names`)
		}
		p.step(r, line, target)
	}
	p.noteStatuses(r)
	return nil
}

// target returns the cluster that a step works on, or nil.
func (p *problem) target(r *record, line transcript.Excerpt) *cluster {
	c := p.latestWith(r.Goal)
	if r.Parent != nil && (len(p.byNode) > 0 || c == nil) {
		c = p.byNode[*r.Parent]
	}
	started := len(p.search.Root.Subgoals) > 0 && p.lost == nil
	if c != nil || started || r.Goal == "" {
		return c
	}
	if p.lost == nil {
		p.lost = &transcript.Goal{Text: "a goal from before the trace starts", Kind: transcript.Unprinted, End: transcript.Unfinished}
		p.search.Root.Subgoals = []*transcript.Goal{p.lost}
		p.search.Remarks = append(p.search.Remarks, "The trace has no step 0, so the way to its first goals is missing.")
	}
	c = p.newCluster([]string{r.Goal}, line)
	if r.Parent != nil {
		p.byNode[*r.Parent] = c
	}
	others := &transcript.Goal{Text: "goals that the trace does not show", Kind: transcript.Marker, End: transcript.Unfinished, When: line.Line}
	p.lost.Add(&transcript.Try{Rule: "earlier steps", Unnamed: true, When: line.Line, Subgoals: []*transcript.Goal{c.goal, others}})
	return c
}

// latestWith returns the latest cluster with a goal, passing over solved ones while there are others.
func (p *problem) latestWith(goal string) *cluster {
	found := p.byGoal[goal]
	if len(found) == 0 {
		return nil
	}
	for len(found) > 1 && found[len(found)-1].solved {
		found = found[:len(found)-1]
	}
	p.byGoal[goal] = found
	return found[len(found)-1]
}

func (p *problem) step(r *record, line transcript.Excerpt, target *cluster) {
	try := target.goal.Add(&transcript.Try{Rule: oneLine(r.Action), Remark: remarkOn(r, target), When: line.Line, Excerpts: []transcript.Excerpt{line}})
	if r.Priority > 0 {
		// The trace has the product along the branch, and a try its own share.
		try.Probability = min(r.Priority/target.priority, 1)
	}
	if !r.applied() {
		try.Kind = transcript.Refused
		return
	}
	p.open(r, line, try, target)
	if len(r.Clusters) == 0 {
		target.solve()
	}
}

func (c *cluster) solve() {
	for ; c != nil && !c.solved; c = c.parent {
		c.solved = true
		if c.parent == nil {
			return
		}
		*c.unsolved--
		if *c.unsolved > 0 {
			return
		}
	}
}

func remarkOn(r *record, target *cluster) string {
	var parts []string
	if target.size > 1 && r.Goal != "" {
		parts = append(parts, "on "+r.Goal)
	}
	for _, name := range slices.Sorted(maps.Keys(r.Bindings)) {
		parts = append(parts, name+" = "+r.Bindings[name])
	}
	if len(r.Inner) > 0 {
		parts = append(parts, "by "+strings.Join(r.Inner, ", "))
	}
	return oneLine(strings.Join(parts, "; "))
}

// open makes a line's clusters the subgoals of a try.
func (p *problem) open(r *record, line transcript.Excerpt, try *transcript.Try, parent *cluster) {
	unsolved := len(r.Clusters)
	// The first of several like goals is the one that a step without "parent" means.
	try.Subgoals = make([]*transcript.Goal, len(r.Clusters))
	for i, goals := range slices.Backward(r.Clusters) {
		c := p.newCluster(goals, line)
		c.parent, c.unsolved = parent, &unsolved
		if r.Priority > 0 {
			c.priority = r.Priority
		}
		if r.ClusterNodes != nil {
			p.byNode[r.ClusterNodes[i]] = c
		}
		try.Subgoals[i] = c.goal
	}
}

func (p *problem) newCluster(goals []string, line transcript.Excerpt) *cluster {
	g := &transcript.Goal{Text: oneLine(strings.Join(goals, " ; ")), When: line.Line, Excerpts: []transcript.Excerpt{line}}
	g.Key, g.Unknowns = canonical(g.Text)
	if strings.Contains(g.Text, "…") {
		g.Kind = transcript.Shortened
	}
	c := &cluster{goal: g, size: len(goals), priority: 1}
	p.clusters = append(p.clusters, c)
	for _, goal := range goals {
		p.byGoal[goal] = append(p.byGoal[goal], c)
	}
	return c
}

func (p *problem) noteStatuses(r *record) {
	p.status = cmp.Or(r.Status, p.status)
	p.listsDead = p.listsDead || len(r.Dead) > 0
	for _, node := range r.Dead {
		if c := p.byNode[node]; c != nil {
			c.dead = true
		}
	}
	for _, node := range r.Cut {
		if c := p.byNode[node]; c != nil {
			c.cut = true
		}
	}
}

// finish hands in the search. A nil problem has none.
func (p *problem) finish(in *transcript.Input) {
	if p == nil {
		return
	}
	s := p.search
	proved := p.lost == nil
	for _, c := range slices.Backward(p.clusters) { // children come before their parents
		c.goal.End = p.endOf(c)
		if c.parent == nil {
			proved = proved && c.solved
		} else if c.cut {
			c.parent.cutBelow = true
		}
	}
	s.Outcome = cmp.Or(outcomes[p.status], transcript.Unknown)
	if proved {
		s.Outcome = transcript.Proved
	}
	if s.Outcome == transcript.Unknown && p.lost == nil {
		s.Remarks = append(s.Remarks, `The trace has no "status", so it does not say why it ends, or whether any rule fits its open goals.`)
	}
	if p.fault != "" {
		s.Remarks = append(s.Remarks, p.fault)
	}
	in.Add(s)
}

// endOf leaves a cluster unfinished unless the trace shows that the work on it is over.
func (p *problem) endOf(c *cluster) transcript.End {
	givenUp := p.status == "failed" && !p.listsDead && len(c.goal.Tries) > 0
	switch {
	case c.solved || c.dead || c.cutBelow && c.cut || givenUp:
		return transcript.Exhausted
	case c.cut:
		return transcript.Limited
	}
	return transcript.Unfinished
}
