package debugger

import (
	"errors"
	"slices"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

// views lists those that the subject has, in the order that one key goes through them.
func (s *Session) views() []string {
	if can, _ := subject.Writes(s.Time.Setup()); can {
		return viewNames
	}
	return viewNames[:len(viewNames)-1]
}

// view is the one in force: the diagram stands in for a Fitch form that the rules do not have.
func (s *Session) view() View {
	if s.Look.View == Fitch && !slices.Contains(s.views(), string(Fitch)) {
		return Diagram
	}
	return s.Look.View
}

// Page is the proof that the Fitch view shows. It may be called only in that view.
func (s Snapshot) Page() subject.Page { return s.page() }

func pageOf(setup subject.Setup, focus tree.Node) subject.Page {
	return setup.(subject.Scribe).Page(focus)
}

// neighbourGap returns the gap above the focus or below it. From no gap, it returns the first.
func neighbourGap(s *Session, word string) (tree.Node, error) {
	page := pageOf(s.Time.Setup(), s.Focus.At())
	if len(page.Gaps) == 0 {
		return nil, errors.New("there is no gap to go to")
	}
	if page.Current < 0 {
		return page.Gaps[0], nil
	}
	by, side := 1, "below"
	if slices.Contains([]string{"up", "left", "previous"}, word) {
		by, side = -1, "above"
	}
	for i := page.Current; i >= 0 && i < len(page.Gaps); i += by {
		// Gaps that share a metavariable are one cluster.
		if page.Gaps[i].ID() != page.Gaps[page.Current].ID() {
			return page.Gaps[i], nil
		}
	}
	return nil, errors.New("there is no gap " + side + " this one")
}
