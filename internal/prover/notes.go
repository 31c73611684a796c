package prover

import (
	"context"

	"github.com/zippy/zippy/internal/notes"
)

// ReadingNotes are the notes on the input that hold whatever the verdict.
func (p *Prover) ReadingNotes() []notes.Note { return p.book.OnReading(p.written) }

// VerdictNotes are an outcome's own notes, and those on the input that it calls for.
func (p *Prover) VerdictNotes(ctx context.Context, o Outcome) []notes.Note {
	own := notes.OnVerdict(o.Notes)
	if o.Verdict == Refuted {
		return append(own, p.book.OnRefutation(ctx, p.written)...)
	}
	return append(own, p.book.OnProof(o.Assumes)...)
}
