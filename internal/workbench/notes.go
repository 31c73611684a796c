package workbench

import (
	"context"
	"fmt"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/notes"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/fit"
)

// Notes implements [subject.Annotated].
func (v verdict) Notes() []string { return notes.Texts(v.notes) }

// NotesOf returns the notes on the input that came with the verdict on a problem.
func NotesOf(given subject.Verdict) []notes.Note {
	judged, _ := given.(verdict)
	return judged.notes
}

func listNotes(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	s.Judge(ctx)
	given, _ := s.Verdict()
	all := slices.Concat(benchOf(s.Work).notes, notes.Texts(NotesOf(given)))
	if len(all) == 0 {
		return "there are no notes on this goal", nil
	}
	for i, note := range all {
		all[i] = s.Text.Paragraph("note: " + note)
	}
	return fit.Stack(all...), nil
}

// warning is the first note on the reading, and says how many more there are.
func (b *bench) warning() string {
	switch len(b.notes) {
	case 0:
		return ""
	case 1:
		return "note: " + b.notes[0]
	}
	return fmt.Sprintf(`note 1 of %d ("notes" lists them): %s`, len(b.notes), b.notes[0])
}
