package debugger

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// An explainer says why the nodes of one tree stand as they do.
type explainer struct {
	words   Words
	setup   subject.Setup
	options settings.Options
	root    tree.Node
	step    int
}

func newExplainer(s *Session) explainer {
	setup := s.Time.Setup()
	return explainer{s.Words(), setup, setup.Options(), s.Time.Root(), s.Time.Step()}
}

func (e explainer) recorded() bool { return e.options.Strategy == settings.Recorded }

func why(ctx context.Context, s *Session, _ string) (string, error) {
	const mostResults = 6
	e, n := newExplainer(s), s.Focus.At()
	var rows []fit.Pair
	add := func(term, text string) {
		if text != "" {
			rows = append(rows, fit.Pair{Term: term, Text: text})
		}
	}
	switch {
	case n.Kind() != search.Action:
	case e.recorded():
		if statusSaysIt := !n.Queued() && n.Width() == 0; !statusSaysIt {
			add("rule", e.standing(n))
		}
	default:
		add("priority", e.priority(n))
		add("queue", e.standing(n))
	}
	add("log", e.words.Note(n))
	add("status", e.status(n))
	for application := range tree.Results(n, mostResults) {
		if bindings := e.words.Bindings(application, 60); bindings != "" {
			add("binds", fmt.Sprintf("%s at step %d", bindings, application.Step()))
		}
	}
	last := s.Shape().Last(n)
	add("removed", lostBy(n, last))
	if last.Kind() == search.State && last.Width() > 1 {
		add("clusters", fmt.Sprintf("%d, which share no metavariable and are proved one by one", last.Width()))
	}
	if last.Kind() == search.Cluster {
		if r, ok := s.Snapshot().Repeat(last); ok {
			add("repeat", e.words.Goal(r.Goal)+" "+r.Sentence())
		}
		if unifier, ok := e.setup.(subject.Unifier); ok {
			rows = append(rows, unifier.Story(ctx, last)...)
		}
	}
	return fit.Stack(s.Text.Paragraph(e.words.Node(n)), s.Text.Pairs(rows)), context.Cause(ctx)
}

func (e explainer) priority(action tree.Node) string {
	o := e.options
	rank, reason := view.Rank(action, o), view.Reason(action, o)
	if rank != reason {
		rank += " = " + reason
	}
	return fmt.Sprintf("%s (%s: %s)", rank, o.Strategy, view.Rule(o))
}

// standing says where an action is in the queue, or what keeps it out.
func (e explainer) standing(action tree.Node) string {
	const shown = 3
	if !action.Queued() {
		return e.hold(action)
	}
	if e.recorded() {
		return view.Reason(action, e.options)
	}
	ahead, queued := action.Ahead(), english.Number(e.root.Pending())
	if ahead == 0 {
		return fmt.Sprintf("first of %s: it runs next", queued)
	}
	lines := []string{fmt.Sprintf("number %s of %s; outranked by", english.Number(ahead+1), queued)}
	for other := range e.root.Queue() {
		if len(lines) > min(ahead, shown) {
			break
		}
		lines = append(lines, fmt.Sprintf("%s %s (node %d)", view.Rank(other, e.options), e.words.Move(tree.Move{Action: other}), other.ID()))
	}
	if ahead > shown {
		lines = append(lines, fmt.Sprintf("and %s more", english.Number(ahead-shown)))
	}
	return fit.Stack(lines...)
}

// hold says why an action is not queued.
func (e explainer) hold(action tree.Node) string {
	if witness, ok := e.setup.(subject.Witness); ok {
		return witness.Fate(action)
	}
	results := english.Count(action.Width(), "result")
	switch action.Hold() {
	case search.Exhausted:
		if action.Pruned() {
			return "it has given all it has, and after removals keeps " + results
		}
		if action.Width() == 0 {
			return "it was tried, and gave no result"
		}
		return "it has given all it has: " + results
	case search.Abandoned:
		if limit, cut := action.Limit(); cut {
			return e.words.CutBy(limit) + ", inside the tactic"
		}
		return "cut by a limit, after " + results
	case search.TooDeep:
		return e.words.CutBy(search.DepthLimit)
	case search.Dropped:
		safe, _ := tree.Parent(action).MostPromising()
		return fmt.Sprintf("dropped by the safe rule %s at step %d", view.Name(safe), safe.Step())
	case search.Withdrawn:
		return "not offered under the present settings; it can be applied by hand"
	}
	settled := action
	for settled = range tree.Lineage(action) {
		if settled.Status() != search.Open {
			break
		}
	}
	return fmt.Sprintf("no longer needed: node %d above it is %v", settled.ID(), settled.Status())
}

// status says what gave n its status.
func (e explainer) status(n tree.Node) string {
	switch {
	case n.Status() == search.Proved:
		return e.proved(n)
	case n.Status() != search.Open:
		return e.failed(n)
	case n.Pending() == 0:
		return "open, but nothing below it is queued, since a node above it is settled"
	case n.Kind() == search.Action && n.Width() == 0:
		return ""
	}
	if e.options.RecordEnds(e.step) {
		return "open: the log does not say what became of it"
	}
	return fmt.Sprintf("open, with %s queued at or below it", english.Count(n.Pending(), "action"))
}

func (e explainer) proved(n tree.Node) string {
	inProof := func(n tree.Node) bool { return n.Status() == search.Proved && tree.InProof(n) }
	last := n
	for below := range n.Walk(inProof) {
		if below.Kind() == search.Application && inProof(below) && below.Step() >= last.Step() {
			last = below
		}
	}
	if last.Kind() != search.Application {
		return "proved: no goal is left"
	}
	closing := tree.Move{Action: tree.Parent(last), Application: last}
	return fmt.Sprintf("proved at step %d, when %s closed the last goal", last.Step(), e.words.Move(closing))
}

func (e explainer) failed(n tree.Node) string {
	text := n.Status().String() + ": nothing below it is left to try"
	for _, leaf := range culprits(n) {
		if leaf.ID() == n.ID() {
			return n.Status().String() + ": " + e.leaf(leaf)
		}
		text += fmt.Sprintf("\nnode %d, %s: %s", leaf.ID(), e.words.Goals(leaf), e.leaf(leaf))
	}
	return text
}

// culprits returns the first leaves that a failed or cut node owes its status to.
func culprits(n tree.Node) (leaves []tree.Node) {
	const most = 4
	sameStatus := func(below tree.Node) bool { return below.Status() == n.Status() }
	for below := range n.Walk(sameStatus) {
		isAction := below.Kind() == search.Action
		dropped := isAction && below.Hold() == search.Dropped && below.ID() != n.ID()
		abandoned := isAction && below.Hold() == search.Abandoned
		ends := below.Width() == 0 && !dropped || abandoned
		if sameStatus(below) && ends {
			leaves = append(leaves, below)
		}
		if len(leaves) == most {
			break
		}
	}
	return leaves
}

// leaf says why nothing came of an action or a cluster.
func (e explainer) leaf(n tree.Node) string {
	if n.Kind() == search.Action {
		return view.Name(n) + ": " + e.hold(n)
	}
	if witness, ok := e.setup.(subject.Witness); ok {
		return witness.Fate(n)
	}
	if n.Pruned() {
		return "its actions were removed"
	}
	if loop := n.Loop(0); loop != nil && e.options.PruneLoops {
		return "pruned, since it " + repeatsText(loop)
	}
	for _, rule := range e.setup.Rules() {
		if !rule.Priority.Off || rule.Tactic {
			continue
		}
		for goal := range n.Goals().Len() {
			if e.mismatch(rule.Name, n, goal) == "" {
				return source.Visible(rule.Name) + " matches, but is off"
			}
		}
	}
	if n.Goals().Len() > 1 && e.options.Goals == "first" {
		return "no rule matches its first goal"
	}
	return "no rule matches"
}

// mismatch says why a rule does not fit a goal, if the subject knows that it does not.
func (e explainer) mismatch(rule string, cluster tree.Node, goal int) string {
	if fitter, ok := e.setup.(subject.Fitter); ok {
		return fitter.Mismatch(rule, cluster, goal)
	}
	return ""
}
