package transcript

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/text/english"
)

// An Outcome is the prover's word on a search. The values are a promise to scripts.
type Outcome string

// The outcomes.
const (
	Proved    Outcome = "proved"
	Failed    Outcome = "failed"
	Limit     Outcome = "limit"
	Postponed Outcome = "postponed"
	CutShort  Outcome = "unfinished"
	Unknown   Outcome = "unknown"
)

// A Search is one top-level search of a log.
type Search struct {
	// Source names the prover: coq, lean, aesop, prolog or zippy.
	Source string
	// Name is the search's own name or source position, if the log gives one.
	Name string
	// Line is where it starts.
	Line int
	// Root is no step. Its subgoals are the search's first goals.
	Root Try
	// Outcome is read off the tree by [Search.Finish], if the reader leaves it empty.
	Outcome Outcome
	// Remarks say what a user should know of this search, such as that its start is missing.
	Remarks []string

	// Steps has every try in the order of the replay.
	Steps []*Try
	// Goals counts those that the prover opened, and Distinct those that differ.
	Goals, Distinct int
}

// Finish makes a search ready to replay, and fills in its steps and counts. It
// takes the time of sorting the tries.
func (s *Search) Finish() {
	goals, tries := s.preorder()
	distinct := map[string]bool{}
	for _, g := range slices.Backward(goals) {
		g.settle()
		if g.Real() {
			s.Goals++
			distinct[g.Identity()] = true
		}
	}
	s.Distinct = len(distinct)
	// The sort is stable, so a try stays before those below it that it has been moved up to.
	slices.SortStableFunc(tries, func(a, b *Try) int { return cmp.Compare(a.When, b.When) })
	for i, t := range tries {
		t.step = i + 1
	}
	s.Steps = tries
	if s.Outcome == "" {
		s.Outcome = outcomeOf(&s.Root, goals)
	}
}

// preorder lists the goals and tries, parents first, and adds the markers that they need.
func (s *Search) preorder() (goals []*Goal, tries []*Try) {
	s.Root.addMarkers()
	pending := slices.Clone(s.Root.Subgoals)
	slices.Reverse(pending)
	for len(pending) > 0 {
		g := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		goals = append(goals, g)
		if g.End == Limited {
			g.Add(&Try{Rule: "limit", Kind: GaveUp, Unnamed: true, When: max(g.lastWhen(), g.LimitWhen)})
		}
		tries = append(tries, g.Tries...)
		for _, t := range slices.Backward(g.Tries) {
			t.addMarkers()
			for _, subgoal := range slices.Backward(t.Subgoals) {
				pending = append(pending, subgoal)
			}
		}
	}
	return goals, tries
}

func (g *Goal) lastWhen() int {
	if len(g.Tries) == 0 {
		return g.When
	}
	return g.Tries[len(g.Tries)-1].When
}

// addMarkers stands for the premises that were never reached.
func (t *Try) addMarkers() {
	if unreached := t.Premises - len(t.Subgoals); unreached > 0 {
		text := english.Count(unreached, "subgoal") + " not reached"
		t.Subgoals = append(t.Subgoals, &Goal{Text: text, Kind: Marker, End: Unfinished, When: t.When})
	}
}

// settle needs the goals below g to be settled.
func (g *Goal) settle() {
	for _, t := range g.Tries {
		if t.Kind == Abandoned && t.subgoalsSolved() {
			text := cmp.Or(t.Remark, "the rule then failed")
			t.Subgoals = append(t.Subgoals, &Goal{Text: text, Kind: Marker, When: t.When})
		}
		for _, subgoal := range t.Subgoals {
			for _, below := range subgoal.Tries {
				t.When = min(t.When, below.When) // an inner search is logged before its rule
			}
		}
		applies := t.Kind == Applied || t.Kind == Opening
		g.solved = g.solved || applies && t.subgoalsSolved()
	}
	if g.Kind == Choice && g.Text == "" {
		g.Text = commonText(g.Tries)
	}
}

func (t *Try) subgoalsSolved() bool {
	return !slices.ContainsFunc(t.Subgoals, func(g *Goal) bool { return !g.solved })
}

// commonText keeps the words with which all the openings begin and end, with "_" between.
func commonText(openings []*Try) string {
	unprinted := func(t *Try) bool { return t.Subgoals[0].Kind == Unprinted }
	if printed := slices.DeleteFunc(slices.Clone(openings), unprinted); len(printed) > 0 {
		openings = printed
	}
	first := openings[0].Subgoals[0].Text
	head, tail := len(first), len(first)
	differ := false
	for _, opening := range openings[1:] {
		text := opening.Subgoals[0].Text
		differ = differ || text != first
		same := 0
		for same < min(head, len(text)) && text[same] == first[same] {
			same++
		}
		head = same
		same = 0
		for same < min(tail, len(text)) && text[len(text)-1-same] == first[len(first)-1-same] {
			same++
		}
		tail = same
	}
	if !differ {
		return first
	}
	const breaks = " ()[],"
	head = strings.LastIndexAny(first[:head], breaks) + 1
	end := first[max(len(first)-tail, head):]
	if cut := strings.IndexAny(end, breaks); cut >= 0 {
		return first[:head] + "_" + end[cut:]
	}
	return first[:head] + "_"
}

func outcomeOf(root *Try, goals []*Goal) Outcome {
	limited := slices.ContainsFunc(goals, func(g *Goal) bool { return g.End == Limited })
	switch {
	case root.subgoalsSolved():
		return Proved
	case limited:
		return Limit
	}
	return Failed
}
