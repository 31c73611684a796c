package subject

import (
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// A Scribe can write the work on a tree as a proof in numbered lines.
type Scribe interface {
	// Writes reports whether its rules allow that, and whether it is the way to see them first.
	Writes() (can, prefers bool)
	// Page writes the derivation that the focus is in.
	Page(focus tree.Node) Page
}

// Writes asks a setup that may be a [Scribe].
func Writes(s Setup) (can, prefers bool) {
	if scribe, ok := s.(Scribe); ok {
		return scribe.Writes()
	}
	return false, false
}

// A Page is a proof in numbered lines, with gaps for what is left to show.
type Page struct {
	// Gaps has the cluster of each gap, from the top.
	Gaps []tree.Node
	// Current is the index of the gap that the focus is on, or -1.
	Current int
	// Rows lays the page out. If there is no proof to show, the rows say why.
	Rows func(fit.Room) []Row
}

// A Row is one row of a [Page], in columns that follow each other.
type Row struct {
	Margin, Formula, Justification string
	// Gap is the cluster that is to fill the row, or nil.
	Gap tree.Node
	// Numbered marks the row that has its line's number.
	Numbered bool
	// Current marks the gap that the focus is on, and OutOfScope a line that cannot be used there.
	Current, OutOfScope bool
	// Added marks what was written last, while there are gaps.
	Added bool
}
