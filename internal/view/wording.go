package view

import (
	"fmt"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A wording writes the goals of a node at any width, and keeps what it has
// worked out. It looks at the node's neighbours alone.
type wording struct {
	goals tree.Goals
	// action made the goals. It is nil at the root.
	action tree.Node
	// state has the goals with their siblings, and place gives a goal's index there.
	state   tree.Goals
	place   func(goal int) int
	terse   bool
	phrases map[int]*phrase
}

// wording words the goals of z. Those of an action are its cluster's.
func (s Shape) wording(z tree.Node) *wording {
	if z.Kind() == search.Action {
		z, _ = z.Up()
	}
	w := &wording{terse: s.Terse, goals: z.Goals(), state: z.Goals(), place: func(goal int) int { return goal }}
	if z.Kind() == search.Cluster {
		w.place = z.Place
		z, _ = z.Up()
		w.state = z.Goals()
	}
	for more := true; more; {
		z, more = z.Up()
		if more && z.Kind() == search.Action {
			w.action = z
			break
		}
	}
	return w
}

func (w *wording) phrase(i int) *phrase {
	if p, ok := w.phrases[i]; ok {
		return p
	}
	p := &phrase{goal: w.goals.At(i), terse: w.terse}
	if w.action != nil {
		p.parent, _ = w.action.Target()
		for _, neighbour := range []int{w.place(i) - 1, w.place(i) + 1} {
			if neighbour >= 0 && neighbour < w.state.Len() {
				p.siblings = append(p.siblings, w.state.At(neighbour))
			}
		}
	}
	if w.phrases == nil {
		w.phrases = map[int]*phrase{}
	}
	w.phrases[i] = p
	return p
}

const goalSeparator = " ; "

// fit writes the goals on one line. If they are too long, it starts from the
// first that the step changed, and counts those that it leaves out.
func (w *wording) fit(room fit.Room) string {
	count := w.goals.Len()
	switch count {
	case 0:
		return room.Clip("no goals")
	case 1:
		return w.phrase(0).fit(room)
	}
	if whole, ok := w.whole(room); ok {
		return whole
	}
	const least, ample = 12, 24
	first := w.firstChanged()
	var texts []string
	free := room.Width
	for i := first; i < count; i++ {
		more := ""
		if omitted := count - len(texts) - 1; omitted > 0 {
			more = fmt.Sprintf(" +%d", omitted)
		}
		sharers := min(count-i, 3, max(free/ample, 2))
		text := w.phrase(i).brief(room.Of(max((free-len(goalSeparator))/sharers, ample)))
		left := free - fit.Width(text) - len(goalSeparator)
		if i == count-1 || left < least {
			texts = append(texts, w.phrase(i).brief(room.Of(free-len(more))))
			return room.Clip(strings.Join(texts, goalSeparator) + more)
		}
		texts = append(texts, text)
		free = left
	}
	return ""
}

func (w *wording) whole(room fit.Room) (string, bool) {
	text := ""
	for i, goal := range tree.All(w.goals) {
		if i > 0 {
			text += goalSeparator
		}
		text += goal.Clip(worthReading(room))
		if !fit.Fits(text, room.Width) {
			return "", false
		}
	}
	return wholeIn(text, room, w.terse && w.action != nil)
}

// firstChanged skips the first few goals if they stand in the parent as they do here.
func (w *wording) firstChanged() int {
	const farthest = 16
	if w.action == nil {
		return 0
	}
	before := w.action.Goals()
	for i, goal := range tree.First(w.goals, farthest) {
		if i >= before.Len() || !sameGoal(goal, before.At(i)) {
			return i
		}
	}
	return 0
}

// Goal writes a goal by itself on one line that fits.
func Goal(goal tree.Goal, room fit.Room) string { return (&phrase{goal: goal}).fit(room) }

// Goals writes goals by themselves on one line, sharing the width between them.
func Goals(goals tree.Goals, room fit.Room) string { return (&wording{goals: goals}).fit(room) }

// Goals writes the goals of a node, and tells them from their parent and siblings.
func (s Shape) Goals(z tree.Node, room fit.Room) string { return s.wording(z).fit(room) }

// Target writes the goal of an action, as its cluster's label would.
func (s Shape) Target(action tree.Node, room fit.Room) string {
	if action.Kind() == search.Application {
		action, _ = action.Up()
	}
	_, index := action.Target()
	return s.wording(action).phrase(index).fit(room)
}
