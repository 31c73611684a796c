package debugger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// Words describes goals, nodes and steps briefly enough to stand in a sentence.
type Words struct {
	room   fit.Room
	screen bool
	table  *Table
	setup  subject.Setup
}

// goalRoom is generous off the screen, where a line can run on.
func (w Words) goalRoom() fit.Room {
	if w.screen {
		return fit.Room{Width: max(w.room.Width*2/3, 24)}
	}
	return fit.Room{Width: 2 * w.room.Width}
}

func (w Words) shape() view.Shape { return view.Shape{Terse: w.screen} }

// Goal writes one goal.
func (w Words) Goal(goal tree.Goal) string { return view.Goal(goal, w.goalRoom()) }

// Goals writes the goals of a node.
func (w Words) Goals(n tree.Node) string { return w.shape().Goals(n, w.goalRoom()) }

// Move names a step's rule and goal.
func (w Words) Move(m tree.Move) string {
	return source.Visible(m.Name()) + " on " + w.shape().Target(m.Action, w.goalRoom())
}

// Node says in a line what n is.
func (w Words) Node(n tree.Node) string {
	text := w.Goals(n)
	switch n.Kind() {
	case search.Action:
		text = fmt.Sprintf("%s on %s", view.Action(n), w.shape().Target(n, w.goalRoom()))
	case search.Application:
		text = fmt.Sprintf("%s at step %d, leaving %s", view.Name(n), n.Step(), text)
	}
	return fmt.Sprintf("node %d, %v, %v: %s", n.ID(), n.Kind(), n.Status(), text)
}

// Bindings writes the values that an application gave, if there is one and the subject knows them.
func (w Words) Bindings(application tree.Node, limit int) string {
	unifier, ok := w.setup.(subject.Unifier)
	if !ok || application == nil || !application.Binds() {
		return ""
	}
	return unifier.Bindings(application, limit)
}

// Option writes an option's name as the user knows it: as a flag, if it is one.
func (w Words) Option(name string) string {
	if w.table.NoFlags {
		return name
	}
	return "--" + name
}

// CutBy names a limit and its value.
func (w Words) CutBy(limit search.Limit) string {
	name := string(limit)
	value := w.setup.Options().Get(name)
	if value == "" { // no option sets it
		return fmt.Sprintf("cut by its %s limit", name)
	}
	return fmt.Sprintf("cut by %s %s", w.Option(name), value)
}

var purposes = map[string]string{
	"apply":    "to apply it",
	"diagnose": "for the diagnosis",
	"model":    "to see it",
	"proof":    "to see it",
	"refute":   "to give a countermodel, if you think that the goal is false",
}

// Pointer tells the user how to give a command.
func (w Words) Pointer(line string) string {
	command := strings.TrimSpace(line)
	for _, k := range w.table.Keys() {
		if w.screen && k.Line == line {
			return fmt.Sprintf("Press %s %s", Key{Names: k.Names[:1]}.Label(), purposes[command])
		}
	}
	return fmt.Sprintf("Type %q %s", command, purposes[command])
}

var byWhom = [...]string{timeline.BySearch: "", timeline.ByHand: " by hand", timeline.ByHint: " by hint"}

// Step says what step n did. On a screen it keeps to one row, so that stepping moves no pane.
func (w Words) Step(n int, m tree.Move, by timeline.Author) string {
	rule := source.Visible(m.Name())
	if bindings := w.Bindings(m.Application, 40); bindings != "" {
		rule += " with " + bindings
	}
	start := fmt.Sprintf("step %s%s: %s on ", english.Number(n), byWhom[by], rule)
	if !w.screen {
		return start + w.shape().Target(m.Action, w.goalRoom()) + " " + w.effect(m.Application, w.goalRoom().Of(w.goalRoom().Width+len("left "+deadEnd)))
	}
	// The goal is sure of two fifths of the row, and each takes what the other leaves.
	const margin = 2
	free := w.room.Width - margin - fit.Width(w.room.Spell(start)) - len(" ")
	goal := w.shape().Target(m.Action, w.room.Of(free*2/5))
	result := w.effect(m.Application, w.room.Of(free-fit.Width(goal)))
	goal = w.shape().Target(m.Action, w.room.Of(free-fit.Width(result)))
	return w.room.Clip(start + goal + " " + result)
}

const deadEnd = ", a dead end"

// effect says what a step left, in words that fit the room.
func (w Words) effect(application tree.Node, room fit.Room) string {
	switch {
	case application == nil:
		return "gave no result"
	case application.Goals().Len() == 0:
		return "closed it"
	}
	if application.Status() != search.Failed {
		return "left " + w.shape().Goals(application, room.Of(room.Width-len("left ")))
	}
	room.Width -= len("left " + deadEnd)
	goals := w.shape().Goals(application, room)
	if someLeftOut := strings.Contains(goals, " +"); someLeftOut {
		goals = w.failedGoals(application, room)
	}
	return "left " + goals + deadEnd
}

// failedGoals writes the first failed cluster of an application, and counts its other goals.
func (w Words) failedGoals(application tree.Node, room fit.Room) string {
	state, _ := application.Down()
	for cluster := range state.Children() {
		others := state.Goals().Len() - cluster.Goals().Len()
		if cluster.Status() == search.Failed && others > 0 {
			more := fmt.Sprintf(" +%d", others)
			return w.shape().Goals(cluster, room.Of(room.Width-len(more))) + more
		}
	}
	return w.shape().Goals(application, room)
}

// stepLine says what the step that led here did.
func stepLine(s *Session) string {
	n := s.Time.Step()
	if n == 0 {
		return "step 0: the start"
	}
	move := s.Time.LastMove()
	if move.Action == nil {
		return "step " + english.Number(n) + ": its action removed itself"
	}
	words := s.Words()
	removed := removedBy(n, s.Time.Root(), move.Action, s.Screen)
	if s.Screen && removed != "" { // it may have up to half of the row
		words.room = s.Text.Of(max(s.Text.Width-fit.Width(removed), s.Text.Width/2))
	}
	return words.Step(n, move, s.Time.Log.Records[n-1].By) + removed
}

// Several writes the first dozen of some names, with commas.
func Several(names []string) string {
	const most = 12
	if len(names) > most {
		names = append(slices.Clip(names[:most]), fmt.Sprintf("%d more", len(names)-most))
	}
	return strings.Join(names, ", ")
}

// loopText writes the rules of a loop.
func loopText(loop []tree.Turn) string {
	names := make([]string, len(loop))
	for i, turn := range loop {
		names[i] = source.Visible(turn.Rule)
	}
	return Several(names)
}

// Capital begins a text with a capital.
func Capital(text string) string {
	first := min(len(text), 1)
	return strings.ToUpper(text[:first]) + text[first:]
}

// Note returns what the subject has to add about a node, if anything.
func (w Words) Note(n tree.Node) string { return noteOn(w.setup, n) }

func noteOn(setup subject.Setup, n tree.Node) string {
	if witness, ok := setup.(subject.Witness); ok {
		return witness.Note(n)
	}
	return ""
}
