package debugger

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A distance is how far a rule is from firing on a goal.
type distance uint8

// The distances, nearest first. The last two are no misses.
const (
	heldBack  distance = iota // it fits, but a limit, pruning or its priority stops it
	passedBy                  // it fits, but the search has no use for it
	clashes                   // part of it fits
	fruitless                 // it was tried, and gave no result
	unrelated                 // none of it fits
	remote                    // only running it would tell
	hasFired
	isQueued
)

// A miss is a rule, and how near it comes.
type miss struct {
	rule     subject.Rule
	distance distance
	clash    subject.Clash
}

func nearerFirst(a, b miss) int {
	return cmp.Or(cmp.Compare(a.distance, b.distance), b.clash.Agreed-a.clash.Agreed, a.clash.Size-b.clash.Size)
}

func nearestMisses(ctx context.Context, s *Session) (string, error) {
	cluster, err := tree.Cluster(s.Focus.At())
	if err != nil {
		return "", err
	}
	e := newExplainer(s)
	var sections []string
	for i, goal := range tree.First(cluster.Goals(), mostGoalsExplained) {
		var misses []miss
		for _, rule := range e.setup.Rules() {
			if ctx.Err() != nil {
				return "", context.Cause(ctx)
			}
			misses = append(misses, e.measure(rule, cluster, i))
		}
		slices.SortStableFunc(misses, nearerFirst)
		heading := fmt.Sprintf("nearest misses on %s (node %d):", e.words.Goal(goal), cluster.ID())
		sections = append(sections, s.Text.Paragraph(heading), e.missesText(misses, cluster, i, s.Text))
	}
	return fit.Stack(sections...), nil
}

// measure says how near a rule comes to firing on one goal of a cluster.
func (e explainer) measure(rule subject.Rule, cluster tree.Node, goal int) miss {
	for made := range tree.Applications(cluster) {
		if _, target := made.Target(); target == goal && made.Rule().Base == rule.Name {
			return miss{rule: rule, distance: hasFired}
		}
	}
	action, offered := tree.ActionNamed(cluster, goal, rule.Name)
	if offered && action.Queued() {
		return miss{rule: rule, distance: isQueued}
	}
	gauge, hasGauge := e.setup.(subject.Gauge)
	if e.mismatch(rule.Name, cluster, goal) != "" {
		m := miss{rule: rule, distance: unrelated}
		if hasGauge {
			m.clash = gauge.Clash(rule.Name, cluster, goal)
		}
		if m.clash.Agreed > 0 {
			m.distance = clashes
		}
		return m
	}
	if offered {
		return miss{rule: rule, distance: distanceOf(action.Hold())}
	}
	_, hasFitter := e.setup.(subject.Fitter)
	pruned := e.options.PruneLoops && cluster.Loop(goal) != nil
	switch {
	case hasGauge && rule.Tactic: // it might fit any goal, so it is near none
		return miss{rule: rule, distance: remote}
	case hasFitter || pruned || rule.Priority.Off:
		return miss{rule: rule, distance: heldBack}
	}
	return miss{rule: rule, distance: unrelated}
}

// distanceOf is for an action that has given no result, and is not queued.
func distanceOf(hold search.Hold) distance {
	switch hold {
	case search.Exhausted:
		return fruitless
	case search.TooDeep, search.Abandoned, search.Withdrawn:
		return heldBack
	}
	return passedBy
}

// missesText explains the first few of some sorted misses, and sums up the rest.
// Unrelated rules are explained only if no other is a miss.
func (e explainer) missesText(misses []miss, cluster tree.Node, goal int, room fit.Room) string {
	const handful = 5
	var rows []fit.Pair
	var fired, queued []string
	more := 0
	for _, m := range misses {
		name := source.Visible(m.rule.Name)
		outshone := m.distance >= unrelated && misses[0].distance < m.distance
		switch {
		case m.distance == hasFired:
			fired = append(fired, name)
		case m.distance == isQueued:
			queued = append(queued, name)
		case m.distance >= unrelated && e.recorded(): // the log says nothing of it here
		case len(rows) == handful || outshone:
			more++
		default:
			obstacle := m.clash.Brief
			if obstacle == "" || m.rule.Priority.Off {
				obstacle = e.obstacle(m.rule, cluster, goal)
			}
			rows = append(rows, fit.Pair{Term: name, Text: obstacle})
		}
	}
	var notes []string
	switch {
	case rows != nil:
	case e.recorded():
		notes = append(notes, "the log names no rule that failed to apply here")
	default:
		notes = append(notes, "no rule misses")
	}
	if more > 0 {
		notes = append(notes, fmt.Sprintf("and %s more; \"why-not RULE\" explains any", english.Number(more)))
	}
	if fired != nil {
		notes = append(notes, "fired here: "+Several(fired))
	}
	if queued != nil {
		notes = append(notes, "in the queue: "+Several(queued))
	}
	sections := []string{room.Pairs(rows)}
	for _, note := range notes {
		sections = append(sections, fit.Indent(room.Indented().Wrap(note)))
	}
	return fit.Stack(sections...)
}
