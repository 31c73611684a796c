package browse

import (
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

func compare(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	p := pageOf(s)
	other, err := p.file.Read(ctx, files.Path(arg))
	if err != nil {
		return "", err
	}
	name := source.Visible(other.Name)
	if p.index >= len(other.Searches) {
		return "", fmt.Errorf("this is search %d, but %s has only %d", p.index+1, name, len(other.Searches))
	}
	here, there := p.search(), other.Searches[p.index]
	ours, theirs := eventsOf(here), eventsOf(there)
	same := 0
	for same < min(len(ours), len(theirs)) && ours[same].like(theirs[same]) {
		same++
	}
	if same == len(ours) && same == len(theirs) {
		agreed := fmt.Sprintf("the two logs agree at every step: %s here, %s in %s", here.Outcome, there.Outcome, name)
		return s.Text.Paragraph(agreed), nil
	}
	step := len(here.Steps)
	if same < len(ours) {
		step = ours[same].step
	}
	if err := s.GoTo(ctx, step); err != nil {
		return "", err
	}
	rows := []fit.Pair{
		{Term: "here", Text: tell(s.Words(), here, ours[same:])},
		{Term: fit.Clip(name, s.Text.Width/3), Text: tell(s.Words(), there, theirs[same:])},
	}
	return fit.Stack("the logs part at step "+english.Number(step), s.Text.Pairs(rows), other.Warning()), nil
}

// An event is the opening of a goal or, if try is set, a rule tried on it. Steps
// cannot be compared as they are, since a step shows subgoals that came up only later.
type event struct {
	goal *transcript.Goal
	try  *transcript.Try
	// step is the first at which the replay shows it.
	step int
}

func (e event) when() int {
	if e.try != nil {
		return e.try.When
	}
	return e.goal.When
}

func (e event) like(other event) bool {
	if e.try == nil || other.try == nil {
		return e.try == other.try && e.goal.Identity() == other.goal.Identity()
	}
	sameResult := (e.try.Kind == transcript.Refused) == (other.try.Kind == transcript.Refused)
	return e.try.Rule == other.try.Rule && sameResult && e.goal.Identity() == other.goal.Identity()
}

// eventsOf lists what the prover did, in its order.
func eventsOf(s *transcript.Search) []event {
	var events []event
	owners := make([]*transcript.Goal, len(s.Steps)+1)
	for _, t := range slices.Concat([]*transcript.Try{&s.Root}, s.Steps) {
		if t != &s.Root && t.Kind != transcript.Opening {
			events = append(events, event{owners[t.Step()], t, t.Step()})
		}
		for _, g := range t.Subgoals {
			if g.Real() {
				events = append(events, event{goal: g, step: t.Step()})
			}
			for _, below := range g.Tries {
				owners[below.Step()] = g
			}
		}
	}
	slices.SortStableFunc(events, func(a, b event) int { return a.when() - b.when() })
	return events
}

// tell words the first of the events that remain of a search.
func tell(words debugger.Words, s *transcript.Search, rest []event) string {
	if len(rest) == 0 {
		return "the search ends: " + string(s.Outcome)
	}
	e := rest[0]
	text := words.Goal(tree.Text{Written: e.goal.Text})
	excerpts := e.goal.Excerpts
	switch {
	case e.try == nil:
		text = "opens " + text
	case e.try.Kind == transcript.GaveUp:
		text = "meets its limit at " + text
	case e.try.Kind == transcript.Refused:
		text = fmt.Sprintf("cannot apply %s to %s", source.Visible(e.try.Rule), text)
	default:
		text = fmt.Sprintf("applies %s to %s", source.Visible(e.try.Rule), text)
	}
	if e.try != nil && len(e.try.Excerpts) > 0 {
		excerpts = e.try.Excerpts
	}
	if len(excerpts) > 0 {
		text += fmt.Sprintf(" (line %d)", excerpts[0].Line)
	}
	return text
}
