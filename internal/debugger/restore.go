package debugger

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/text/source"
)

// Read reads what an argument names: a problem, an example or a recording.
func Read(arg string, stdin io.Reader, flags []problem.Setting) (Source, error) {
	src := Source{Flags: flags}
	info, err := os.Stat(arg)
	if err == nil && info.Mode().IsRegular() {
		src.Path = arg
	}
	if src.Path == "" || info.Size() <= source.MaxBytes || !Recorded(arg) {
		src.Input, err = problem.Open(arg, stdin)
		return src, err
	}
	if info.Size() > maxRecording {
		return src, &source.Error{File: arg, Cause: errRecordingSize.Error()}
	}
	data, err := os.ReadFile(arg)
	if err == nil {
		src.Input.Name = arg
		src.Input.Text, err = source.Decode(arg, data)
	}
	return src, err
}

// IsRecording reports whether the source is to be opened as a recording.
func (s Source) IsRecording() bool { return isRecording(s.Input.Name, s.Input.Text) }

// recordingHead is how far into a recording the name of its format must come.
const recordingHead = 200

func isRecording(name, text string) bool {
	head := strings.TrimSpace(text[:min(len(text), recordingHead)])
	return strings.HasSuffix(name, recordingSuffix) || strings.HasPrefix(head, "{") && strings.Contains(head, `"`+recordingFormat+`"`)
}

// Open starts a session on a problem, at its first goal that has no error, or
// reopens a recording. Flags given with a recording are changes made at its step.
func Open(ctx context.Context, src Source) (*Session, error) {
	if !src.IsRecording() {
		return newAtFirstGood(src)
	}
	r, err := decode(src.Input.Text)
	var s *Session
	if err == nil {
		s, err = r.restore(ctx)
	}
	for i := 0; err == nil && i < len(src.Flags); i++ {
		err = s.override(src.Flags[i])
	}
	if err != nil {
		return nil, &source.Error{File: src.Input.Name, Cause: err.Error(), Err: err}
	}
	return s, nil
}

func newAtFirstGood(src Source) (*Session, error) {
	file, err := problem.Load(src.Input, src.Flags)
	if err != nil {
		return nil, err
	}
	src.Goal = max(slices.IndexFunc(file.Goals, func(g problem.Goal) bool { return g.Err == nil }), 0)
	s := blank()
	return s, s.startOn(src, file)
}

func (s *Session) override(flag problem.Setting) error {
	was := s.prover().Options
	options := was
	if err := options.Set(flag.Name, flag.Value); err != nil || options == was {
		return err
	}
	if restarts(flag.Name) {
		return fmt.Errorf("this recording was made with --%s %s, and its steps mean nothing under another", flag.Name, was.Get(flag.Name))
	}
	_, err := s.change(change{Option: flag.Name, Value: flag.Value})
	s.unsaved = false // the recording still has the work
	return err
}

func decode(text string) (r recording, err error) {
	var e envelope
	var syntax *json.SyntaxError
	switch err := json.Unmarshal([]byte(text), &e); {
	case !strings.Contains(text[:min(len(text), recordingHead)], recordingFormat):
		return r, errors.New("this is not a recording: it does not begin as one does")
	case errors.As(err, &syntax) && int(syntax.Offset) >= len(strings.TrimSpace(text)):
		return r, errors.New("the recording is damaged: it is cut short")
	case e.Version > recordingVersion:
		return r, fmt.Errorf("the recording is in format version %d, from a newer zippy-tui; this one reads up to version %d", e.Version, recordingVersion)
	case err != nil:
		return r, damaged(err)
	case e.Format != recordingFormat || e.Version < 1:
		return r, errors.New("the recording is damaged: its format or version is missing")
	}
	var body bytes.Buffer
	if err := json.Compact(&body, e.Body); err != nil || fmt.Sprintf("%x", sha256.Sum256(body.Bytes())) != e.Checksum {
		return r, errors.New("the recording is damaged: its content does not match its checksum")
	}
	if err := json.Unmarshal(body.Bytes(), &r); err != nil {
		return r, damaged(err)
	}
	return r, nil
}

func damaged(err error) error { return fmt.Errorf("the recording is damaged: %w", err) }

// restore takes every step again, by name, so it does not matter whether this
// release would have chosen the same ones.
func (r recording) restore(ctx context.Context) (*Session, error) {
	src := Source{Input: problem.Input{Name: r.Name, Text: r.Text, Sources: r.Sources, Sealed: true}, Goal: r.Goal}
	if src.Input.Sources == nil {
		src.Input.Sources = map[string]string{} // so that its own files are never looked for on disk
	}
	for _, name := range slices.Sorted(maps.Keys(r.Options)) {
		src.Flags = append(src.Flags, problem.Setting{Name: name, Value: r.Options[name]})
	}
	s, err := New(src)
	if err != nil {
		return nil, damaged(err)
	}
	if len(r.Steps)%4 != 0 || r.Step < 0 || r.Step > len(r.Steps)/4 {
		return nil, damaged(errors.New("it has the wrong number of steps"))
	}
	if err := r.replay(ctx, s.time); ctx.Err() != nil {
		return nil, context.Cause(ctx)
	} else if err != nil {
		return nil, damaged(fmt.Errorf("step %d: %w", s.time.step()+1, err))
	}
	s.marks = map[string]place{}
	for name, path := range r.Marks {
		if z, ok := s.time.root().Follow(path); ok {
			s.marks[name] = placeOf(z)
		}
	}
	if err := s.time.seek(ctx, r.Step); err != nil {
		return nil, err
	}
	if err := s.keepBreaks(r.Breakpoints); err != nil {
		return nil, damaged(err)
	}
	s.focusPath(r.Focus)
	s.judge(ctx)
	return s, nil
}

func (r recording) replay(ctx context.Context, t *timeline) error {
	limits := func() (context.Context, context.CancelFunc) {
		return search.WithLimits(ctx, 0, t.first.Options.MaxMemory)
	}
	memory, cancel := limits()
	defer func() { cancel() }()
	for changes, steps := r.Changes, r.Steps; ; steps = steps[4:] {
		for ; len(changes) > 0 && changes[0].Step == t.step(); changes = changes[1:] {
			if err := t.change(changes[0]); err != nil {
				return err
			}
		}
		if memory.Err() != nil && t.thin() {
			cancel()
			memory, cancel = limits()
		}
		switch {
		case len(steps) == 0 && len(changes) > 0:
			return errors.New("a setting is changed at a step that was never taken")
		case len(steps) == 0 || ctx.Err() != nil:
			return ctx.Err()
		case steps[2] < 0 || int(steps[2]) >= len(r.Rules) || steps[3] < 0 || steps[3] > int32(byHint):
			return errors.New("it names no rule or no author")
		}
		if err := t.redo(ctx, int(steps[0]), int(steps[1]), r.Rules[steps[2]], r.Steered[t.step()+1], author(steps[3])); err != nil {
			return err
		}
	}
}

// redo takes a recorded step. If it was steered to a rule that this release
// would not choose, that rule is applied directly.
func (t *timeline) redo(ctx context.Context, from, place int, rule, steered string, by author) error {
	began := time.Now()
	action, first := t.now.Next()
	if first {
		cluster, _ := action.Up()
		_, target := action.Target()
		first = cluster.Step() == from && cluster.Place(target) == place && action.Rule().Name == rule
	}
	var err error
	if !first {
		if action, err = t.locate(t.root(), t.prover(), from, place, rule); err != nil {
			return err
		}
	}
	step, err := action.Apply(ctx)
	if err != nil {
		return err
	}
	if application, ok := step.Application(); steered != "" && (!ok || chosenRule(ctx, t.prover(), application) != steered) {
		return t.redo(ctx, from, place, steered, "", by)
	}
	t.extend(step, by, time.Since(began))
	t.records[t.end()-1].chosen = !first
	return nil
}

// Authorship counts the steps up to the present one by who chose them.
func (s *Session) Authorship() (hand, hint, bySearching int) {
	var counts [byHint + 1]int
	for _, r := range s.time.records[:s.time.step()] {
		counts[r.by]++
	}
	return counts[byHand], counts[byHint], counts[bySearch]
}
