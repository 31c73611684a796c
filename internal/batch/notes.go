package batch

import (
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/workbench"
)

// A noteTeller tells people each note of a file once. Files come one after another.
type noteTeller struct {
	file   *problem.File
	teller notes.Teller
}

// fresh words those of a problem's notes that have not been told. A recording has no file.
func (t *noteTeller) fresh(file *problem.File, all []notes.Note) []string {
	if file != t.file || file == nil {
		*t = noteTeller{file: file}
	}
	return notes.Texts(t.teller.Fresh(all))
}

// noteLines sets notes out for people.
func noteLines(texts []string, room fit.Room) []string {
	var lines []string
	for _, text := range texts {
		for i, line := range room.Of(room.Width - 2).Wrap("note: " + text) {
			lines = append(lines, fit.Spaces(2*min(i, 1))+line)
		}
	}
	return lines
}

// notes words those on the input of a diagnosed problem: all for a script, and the fresh ones for people.
func (d *diagnoser) notes(file *problem.File, p *prover.Prover, r diagnose.Result) []string {
	all := append(p.ReadingNotes(), workbench.NotesOf(r.Verdict)...)
	if d.JSON {
		return notes.Texts(all)
	}
	return d.told.fresh(file, all)
}
