package workbench

import (
	"maps"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/timeline"
)

// A sheet is the work on the goals of one file, by their indexes.
type sheet struct {
	works map[int]*debugger.Work
	// help outlasts the work that it was given on.
	help map[int]recording.Help
	// journal is nil unless the work is to be resumed.
	journal *journal
}

func newSheet() *sheet {
	return &sheet{works: map[int]*debugger.Work{}, help: map[int]recording.Help{}}
}

func indexOf(w *debugger.Work) int { return benchOf(w).source.Goal }

// adopt makes w the sheet's work on its goal.
func (sh *sheet) adopt(w *debugger.Work) {
	b, goal := benchOf(w), indexOf(w)
	sh.help[goal] = sh.help[goal].With(b.sheet.help[goal])
	b.sheet = sh
	sh.works[goal] = w
}

// others returns the work on every goal but w's that was begun, in the file's order.
func (sh *sheet) others(w *debugger.Work) []*debugger.Work {
	var works []*debugger.Work
	for _, goal := range slices.Sorted(maps.Keys(sh.works)) {
		if goal != indexOf(w) && begun(sh.works[goal]) {
			works = append(works, sh.works[goal])
		}
	}
	return works
}

// all returns w, and then the others.
func (sh *sheet) all(w *debugger.Work) []*debugger.Work {
	return append([]*debugger.Work{w}, sh.others(w)...)
}

// begun reports whether there is anything to keep of some work.
func begun(w *debugger.Work) bool { return worked(w) || helpOn(w).Any() }

// worked reports whether a goal is other than it was when it was opened.
func worked(w *debugger.Work) bool {
	return w.Time.End() > 0 || len(w.Marks) > 0 || benchOf(w).claim != nil
}

// byUser reports whether a goal has a claim, or a step by hand or by hint.
func byUser(w *debugger.Work) bool { return w.Time.ByUser() > 0 || benchOf(w).claim != nil }

// finished reports whether a goal is proved at the present step, or refuted by its user.
func finished(w *debugger.Work) bool {
	return benchOf(w).claim != nil || w.Time.Root().Status() == search.Proved
}

// helpOn returns the help that has been given on a goal.
func helpOn(w *debugger.Work) recording.Help {
	b := benchOf(w)
	help := b.sheet.help[indexOf(w)]
	if b.claim == nil && w.Time.End() > w.Time.ByUser() {
		help.Search = true
	}
	// A step that decide has closed speaks for itself. One that failed or is gone does not.
	if b.ranDecide && !slices.ContainsFunc(decideSteps(w), timeline.Record.Applied) {
		help.Search = true
	}
	return help
}
