package debugger

import (
	"context"
	"maps"
	"slices"

	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
)

// A Recorder keeps the steps of a search that runs outside a session.
type Recorder struct {
	source Source
	file   *problem.File
	first  *prover.Prover
	log    log
	final  *prover.Search
}

// NewRecorder returns a recorder for a search by p from step 0.
func NewRecorder(src Source, file *problem.File, p *prover.Prover) *Recorder {
	return &Recorder{source: src, file: file, first: p}
}

// Recorder returns a recorder that goes on from the session's present step.
func (s *Session) Recorder() *Recorder {
	t, r := s.time, NewRecorder(s.source, s.file, s.time.first)
	r.log = log{slices.Clone(t.records[:t.step()]), slices.Clone(t.changes[:t.changesUpTo(t.step())]), slices.Clone(t.names), maps.Clone(t.numbers)}
	r.final = &t.now
	return r
}

// Observe is to be shown each step.
func (r *Recorder) Observe(step prover.Step) {
	r.log.add(step, bySearch, 0)
	r.final = &step.After
}

// Save writes a recording that opens at the last step observed.
func (r *Recorder) Save(path string) error {
	var root prover.Zipper // with no step there is nothing to look up in it
	if r.final != nil {
		root = r.final.Root()
	}
	rec := newRecording(context.Background(), r.source, r.file, r.first, &r.log, root)
	if rec.Step = len(r.log.records); rec.Step > 0 {
		last := r.log.records[rec.Step-1]
		rec.Focus = append(r.log.statePath(int(last.from)), int(last.cluster), int(last.action))
	}
	return rec.write(path)
}
