package prover

import (
	"context"

	"github.com/zippy/zippy/internal/notes"
)

// ReadingNotes are the notes on the input that hold whatever the verdict.
func (p *Prover) ReadingNotes() []notes.Note { return p.book.OnReading(p.written) }

// VerdictNotes are the notes on the input that an outcome calls for.
func (p *Prover) VerdictNotes(ctx context.Context, o Outcome) []notes.Note {
	if o.Verdict == Refuted {
		return p.book.OnRefutation(ctx, p.written)
	}
	return p.book.OnProof(o.Assumes)
}
