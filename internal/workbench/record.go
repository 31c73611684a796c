package workbench

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// A Recorder holds all that a recording needs of a search.
type Recorder struct {
	source Source
	file   *problem.File
	first  *prover.Prover
	log    timeline.Log
	// last is a search that holds every step of the log. It is nil if there is none.
	last tree.Search
	// from is the work that it goes on from, or nil.
	from *debugger.Work
}

// NewRecorder returns a recorder for a search by p from step 0.
func NewRecorder(src Source, file *problem.File, p *prover.Prover) *Recorder {
	return &Recorder{source: src, file: file, first: p}
}

// Recorder returns a recorder that goes on from the session's present step.
func (s *Session) Recorder() *Recorder {
	b := benchOf(s.Work)
	return &Recorder{b.source, b.file, b.first, s.Time.Log.UpTo(s.Time.Step()), s.Time.Now(), s.Work}
}

// Observe is to be shown each step.
func (r *Recorder) Observe(step prover.Step) {
	taken := sequents.Step(step)
	r.log.Add(timeline.Attempt{Step: taken}, timeline.BySearch)
	r.last = taken.After
}

// Save writes a recording that opens at the last step observed. The note is that
// of [recording.Recording.Replace].
func (r *Recorder) Save(path string) (note string, err error) {
	var root tree.Node // with no step there is nothing to look up in it
	if r.last != nil {
		root = r.last.Root()
	}
	rec := r.recording(context.Background(), root)
	rec.Step = len(r.log.Records)
	if rec.Step > 0 {
		rec.Focus = r.log.Scene(root, rec.Step).Path()
	}
	if r.from != nil {
		rec.Claim = storedClaim(benchOf(r.from).claim)
		rec.SetHelp(helpOn(r.from))
		err = addOthers(context.Background(), &rec, r.from)
	}
	if err != nil {
		return "", err
	}
	return rec.Replace(path)
}

// recording describes the log. If it was steered, its last step must be in the tree at root.
func (r *Recorder) recording(ctx context.Context, root tree.Node) recording.Recording {
	rec := recording.Recording{
		Name: filepath.Base(r.source.Input.Name), Text: r.source.Input.Text, Sources: r.file.Sources,
		Work: recording.Work{Goal: r.source.Goal, Options: r.options()},
	}
	if r.file.Pasted {
		rec.Reading = recording.Pasted
	}
	rec.SetLog(&r.log)
	if !r.first.Steered() {
		return rec
	}
	rec.Steered = map[int]string{}
	for i, step := range r.log.Records {
		if r.log.Rules[step.Rule].Name == prover.Auto && step.Applied() {
			rec.Steered[i+1] = chosenRule(ctx, r.first, r.log.Move(root, i+1).Application)
		}
	}
	return rec
}

func (r *Recorder) options() map[string]string {
	options := map[string]string{}
	for _, name := range problem.OptionNames() {
		options[name] = r.first.Options.Get(name)
	}
	if !r.first.Options.TimeoutSet {
		delete(options, "timeout")
	}
	if r.first.LogicImplied() {
		delete(options, "logic")
	}
	delete(options, "rules") // that is a name to show, not one to load by
	for _, flag := range r.source.Flags {
		if flag.Name == "rules" {
			options["rules"] = flag.Value
		}
	}
	if r.first.Steered() {
		options["rules"] = prover.Auto
	}
	return options
}

// chosenRule names the one result of a rule that a steered step came down to.
func chosenRule(ctx context.Context, p *prover.Prover, application tree.Node) string {
	move, _ := p.ByHand().MoveOf(ctx, Typed(application))
	return p.Set.Only(move.Entry, move.Result).Name
}

// recordingOf describes the work on every goal of a file. It opens at w.
func recordingOf(ctx context.Context, w *debugger.Work) (recording.Recording, error) {
	rec, err := goalRecording(ctx, w)
	if err != nil {
		return rec, err
	}
	return rec, addOthers(ctx, &rec, w)
}

// addOthers adds the work on the goals beside w's, and the files that their rules come from.
func addOthers(ctx context.Context, rec *recording.Recording, w *debugger.Work) error {
	rec.Sources = maps.Clone(rec.Sources)
	for _, other := range benchOf(w).sheet.others(w) {
		part, err := goalRecording(ctx, other)
		if err != nil {
			return err
		}
		rec.Others = append(rec.Others, part.Work)
		maps.Copy(rec.Sources, part.Sources)
	}
	return nil
}

// goalRecording describes work on one goal, with its future, focus, breakpoints and marks.
func goalRecording(ctx context.Context, w *debugger.Work) (recording.Recording, error) {
	b, root := benchOf(w), w.Time.Root()
	if b.first.Steered() {
		var err error
		root, err = w.Time.RootAtEnd(ctx)
		if err != nil {
			return recording.Recording{}, err
		}
	}
	recorder := Recorder{source: b.source, file: b.file, first: b.first, log: w.Time.Log}
	rec := recorder.recording(ctx, root)
	rec.Step = w.Time.Step()
	rec.Focus = w.Focus.At().Path()
	for _, b := range w.Breaks.All() {
		rec.Breakpoints = append(rec.Breakpoints, recording.Breakpoint{Number: b.Number, Condition: b.Condition})
	}
	rec.Marks = map[string][]int{}
	for name, place := range w.Marks {
		rec.Marks[name] = place.Path
	}
	rec.Claim = storedClaim(b.claim)
	rec.SetHelp(helpOn(w))
	return rec, context.Cause(ctx)
}

func save(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	path := files.Path(arg)
	if err := files.Spare(path, true, s.Paths()); err != nil {
		return "", err
	}
	rec, err := recordingOf(ctx, s.Work)
	if err != nil {
		return "", err
	}
	note, err := rec.Replace(path)
	if err != nil {
		return "", err
	}
	all := benchOf(s.Work).sheet.all(s.Work)
	markSaved(all)
	saved := fmt.Sprintf("saved %s in %s", amount(all, (*timeline.Timeline).End, ""), source.Visible(path))
	return fit.Stack(saved, note), nil
}

func (b *bench) Rescue(w *debugger.Work) (string, error) {
	rec, err := recordingOf(context.Background(), w)
	if err != nil {
		return "", err
	}
	path, err := rec.PutAside()
	if err != nil {
		return "", fmt.Errorf("your work by hand is not saved, and could not be kept: %w", err)
	}
	all := b.sheet.all(w)
	markSaved(all)
	return fmt.Sprintf("Your %s went into %s", amount(all, (*timeline.Timeline).ByUser, " by hand"), source.Visible(path)), nil
}

// AtRisk reports whether any goal of the file has work by hand that no recording holds.
func (b *bench) AtRisk(w *debugger.Work) bool {
	return slices.ContainsFunc(b.sheet.all(w), func(w *debugger.Work) bool {
		return benchOf(w).claimUnsaved || w.Unsaved && w.Time.ByUser() > 0
	})
}

func markSaved(works []*debugger.Work) {
	for _, w := range works {
		w.Unsaved = false
		benchOf(w).claimUnsaved = false
	}
}

// amount words how much work there is, as in "5 steps and 1 countermodel on 3 goals".
func amount(works []*debugger.Work, stepsOf func(*timeline.Timeline) int, manner string) string {
	var steps, claims, goals int
	for _, w := range works {
		claimed := benchOf(w).claim != nil
		steps += stepsOf(w.Time)
		if claimed {
			claims++
		}
		if claimed || stepsOf(w.Time) > 0 {
			goals++
		}
	}
	text := english.Count(steps, "step") + manner
	switch {
	case claims > 0 && steps > 0:
		text += " and " + english.Count(claims, "countermodel")
	case claims > 0:
		text = english.Count(claims, "countermodel")
	}
	if goals > 1 {
		text += " on " + english.Count(goals, "goal")
	}
	return text
}
