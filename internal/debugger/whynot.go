package debugger

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// mostGoalsExplained is how many of a cluster's goals why-not speaks of.
const mostGoalsExplained = 8

func whyNot(ctx context.Context, s *Session, arg string) (string, error) {
	if arg == "" {
		return nearestMisses(ctx, s)
	}
	e := newExplainer(s)
	name, err := e.setup.Resolve(arg)
	if err != nil {
		return "", err
	}
	cluster, err := tree.Cluster(s.Focus.At())
	if err != nil {
		return "", err
	}
	var sections []string
	for i, goal := range tree.First(cluster.Goals(), mostGoalsExplained) {
		heading := fmt.Sprintf("%s on %s (node %d):", source.Visible(name), e.words.Goal(goal), cluster.ID())
		obstacle := e.obstacle(subject.RuleNamed(e.setup, name), cluster, i)
		sections = append(sections, s.Text.Paragraph(heading), fit.Indent(s.Text.Indented().Wrap(obstacle)))
	}
	return fit.Stack(sections...), nil
}

// obstacle says why a rule has not been applied to one goal of a cluster.
func (e explainer) obstacle(rule subject.Rule, cluster tree.Node, goal int) string {
	for made := range tree.Applications(cluster) {
		if _, target := made.Target(); target == goal && made.Rule().Base == rule.Name {
			return fmt.Sprintf("it did fire, at step %d; its result, node %d, is %v", made.Step(), made.ID(), made.Status())
		}
	}
	if action, ok := tree.ActionNamed(cluster, goal, rule.Name); ok && action.Hold() != search.Withdrawn {
		return e.standing(action)
	}
	if removal, removed := removedAction(cluster, rule.Name); removed {
		return fmt.Sprintf("its action, node %d, was removed at step %d", removal.ID, removal.Step)
	}
	mismatch := e.mismatch(rule.Name, cluster, goal)
	loop := cluster.Loop(goal)
	switch {
	case mismatch != "" && rule.Priority.Off:
		return "it is off, and it does not match: " + mismatch
	case mismatch != "":
		return "it does not match: " + mismatch
	case rule.Priority.Off:
		return fmt.Sprintf("it is off; \"priority %s 50%%\" turns it on", source.Visible(rule.Name))
	case rule.Withheld != "":
		return rule.Withheld
	case goal > 0 && e.options.Goals == "first":
		return "under " + e.words.Option("goals") + " first, only the first goal of a cluster gets actions"
	case loop != nil && e.options.PruneLoops:
		return "under " + e.words.Option("prune-loops") + " this goal gets no actions: " + Repeat{Loop: loop}.Sentence()
	}
	if e.recorded() {
		return "the log does not show it tried on this goal"
	}
	return "it is not offered under the present settings"
}
