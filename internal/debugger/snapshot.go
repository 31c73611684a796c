package debugger

import (
	"fmt"
	"strings"
	"sync"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/core/zipper"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A Snapshot is all that a front end needs to draw a session. It stays good,
// and can be read from any goroutine, whatever the session does next.
type Snapshot struct {
	Heading Heading
	Table   *Table
	Setup   subject.Setup
	Options settings.Options

	Root, Focus tree.Node
	Moves       zipper.History
	// Next is the number of the action that the next step runs, or -1.
	Next    int
	Outcome Outcome
	// Step is where the session is, on a timeline that is known up to End.
	Step, End int
	Events    []timeline.Event
	// Activity names what is going on: "running", "rewinding", "checking", "finding 40%" or nothing.
	Activity string
	// Busy says that a command is under way, which pause would stop.
	Busy bool

	View  View
	Shape view.Shape
	// MapTop is the number of the node that the map is zoomed to: the focus or an ancestor.
	MapTop      int
	Follow      bool
	Breakpoints int
	Found       Highlight
	// Each of these is nil unless there is one to show.
	Catalogue Catalogue
	Overlay   Overlay
	Lesson    *Card

	marks    Marks
	expanded *timeline.Expansions
	account  func() *Account
	page     func() subject.Page
}

// An Outcome is how the search stands at a snapshot's step.
type Outcome struct {
	Verdict      subject.State
	Summary      string
	Limit        search.Limit
	Steps, Nodes int
	subject.Caveats
}

// Snapshot takes time in proportion to the depth of the tree.
func (s *Session) Snapshot() Snapshot {
	t, setup := s.Time, s.Time.Setup()
	verdict, known := s.Verdict()
	snap := Snapshot{
		Heading: s.Subject.Heading(setup), Table: s.Subject.Table(), Setup: setup, Options: setup.Options(),
		Root: t.Root(), Focus: s.Focus.At(), Moves: s.Focus.Moves(), Next: -1,
		Outcome: Outcome{verdict.State(), verdict.Summary(), verdict.Limit(), t.Step(), t.Now().Nodes(), subject.CaveatsOf(verdict)},
		Step:    t.Step(), End: t.End(), Events: t.Events(),
		View: s.view(), Shape: s.Shape(), Follow: s.Look.Follow, Breakpoints: s.Breaks.Len(),
		marks: s.Marks.standing(t.Root()), expanded: t.Expanded,
	}
	snap.MapTop = s.Zooms.around(snap.Shape).top()
	snap.Found = s.highlight(snap.Shape)
	focus := snap.Focus
	snap.account = sync.OnceValue(func() *Account { return accountOf(setup, focus) })
	snap.page = sync.OnceValue(func() subject.Page { return pageOf(setup, focus) })
	if next, ok := t.Upcoming(); ok && !snap.Options.RecordEnds(snap.Step) {
		snap.Next = next.ID()
	}
	switch {
	case s.job != nil:
		snap.Activity = s.job.status()
		snap.Busy = true
	case !known:
		snap.Activity = "checking"
	}
	if catalogued, ok := s.Subject.(Catalogued); ok {
		snap.Catalogue = catalogued.Catalogue()
	}
	if overlaid, ok := s.Subject.(Overlaid); ok && s.Look.Overlay {
		snap.Overlay = overlaid.Overlay()
	}
	if s.Tutor != nil {
		snap.Lesson = s.Tutor.Card()
	}
	return snap
}

// A Repeat says that a goal has been worked on in another place.
type Repeat struct {
	Goal tree.Goal
	// Step first expanded it, in the cluster with number Node.
	Step, Node int
	// Loop holds the rules that led back to it, if it repeats an ancestor.
	Loop []tree.Turn
}

// Sentence says what a repeat is.
func (r Repeat) Sentence() string {
	if r.Loop != nil {
		return SignLoop + " " + repeatsText(r.Loop)
	}
	return fmt.Sprintf("%s also expanded at node %d, step %d", SignRepeat, r.Node, r.Step)
}

func repeatsText(loop []tree.Turn) string {
	return fmt.Sprintf("repeats node %d by %s", loop[0].Cluster, loopText(loop))
}

// Repeat looks for a repeat among the first goals of a cluster, preferring a loop.
func (s Snapshot) Repeat(cluster tree.Node) (found Repeat, ok bool) {
	const mostGoals = 16
	for i, goal := range tree.First(cluster.Goals(), mostGoals) {
		first, known := s.expanded.Find(goal.Key())
		expanded := known && int(first.Step) <= s.Step
		if !expanded && cluster.KeyedLoops() {
			continue
		}
		r := Repeat{goal, int(first.Step), int(first.Cluster), cluster.Loop(i)}
		if r.Loop != nil {
			return r, true
		}
		if !ok && expanded && r.Node != cluster.ID() {
			found, ok = r, true
		}
	}
	return found, ok
}

// The signs that follow a node's label.
const (
	SignLoop   = "↺"
	SignRepeat = "≡"
	signMark   = "⚑"
	SignMatch  = "★"
)

// Signs returns what is to be noted beside the shown node n.
func (s Snapshot) Signs(n tree.Node) []string {
	var signs []string
	last := s.Shape.Last(n)
	if s.Matched(n) {
		signs = append(signs, SignMatch)
	}
	if sign := s.repeatSign(last); sign != "" {
		signs = append(signs, sign)
	}
	if s.Overlay != nil {
		if sign := s.Overlay.Sign(n); sign != "" {
			signs = append(signs, sign)
		}
	}
	if names := s.marks.On(n.ID(), last.ID()); names != nil {
		signs = append(signs, signMark+source.Visible(strings.Join(names, ",")))
	}
	return signs
}

func (s Snapshot) repeatSign(n tree.Node) string {
	if n.Kind() != search.Cluster {
		return ""
	}
	r, repeats := s.Repeat(n)
	switch {
	case !repeats:
		return ""
	case r.Loop != nil:
		return SignLoop
	}
	return SignRepeat
}

// Prefix returns the sign that stands before n's label, with a space after it.
func (s Snapshot) Prefix(n tree.Node) string {
	if n.ID() == s.Next {
		return "▸ "
	}
	if mark := view.Mark(n); mark != "" {
		return mark + " "
	}
	return ""
}

// Figure draws the rule of an action or application, if the subject can.
func (s Snapshot) Figure(n tree.Node, room fit.Room) []string {
	if illustrator, ok := s.Setup.(subject.Illustrator); ok {
		return illustrator.Figure(n.Name(), room)
	}
	return nil
}

// Note returns what the subject has to add about the focus, if anything.
func (s Snapshot) Note() string { return noteOn(s.Setup, s.Focus) }

// FocusText returns the focus's goals in full, or its rule and priority.
func (s Snapshot) FocusText() string {
	const longest = 1 << 16
	if s.Focus.Kind() == search.Action {
		return view.Action(s.Focus)
	}
	return strings.Join(tree.Texts(s.Focus.Goals(), longest), " ; ")
}
