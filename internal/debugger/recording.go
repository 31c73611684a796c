package debugger

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"unicode"
	"unicode/utf16"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/jsonl"
	"github.com/zippy/zippy/internal/text/source"
)

// What a recording says of itself. docs/formats.md describes the format.
const (
	recordingFormat  = "zippy-recording"
	recordingVersion = 1
	recordingSuffix  = ".zrec"
	// maxRecording is in bytes: room for some 25 million steps.
	maxRecording = 512 << 20
)

// An envelope is the part of a recording that no version may change.
type envelope struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Checksum covers Body without its white space.
	Checksum string          `json:"sha256"`
	Body     json.RawMessage `json:"body"`
}

// A recording is the body of version 1.
type recording struct {
	Name    string            `json:"name"`
	Text    string            `json:"text"`
	Sources map[string]string `json:"sources"`
	Goal    int               `json:"goal"`
	// Options has every option, so that it does not depend on the defaults.
	Options map[string]string `json:"options"`
	Rules   []string          `json:"rules"`
	// Steps has four numbers to a step: from, place, rule and author, as in a record.
	Steps []int32 `json:"steps"`
	// Steered gives, for each step of auto, the rule that it chose.
	Steered     map[int]string   `json:"steered,omitempty"`
	Changes     []change         `json:"changes,omitempty"`
	Step        int              `json:"step"`
	Focus       []int            `json:"focus"`
	Breakpoints []breakpoint     `json:"breakpoints,omitempty"`
	Marks       map[string][]int `json:"marks,omitempty"`
}

// newRecording describes a log. Its last step must be in the tree at root.
func newRecording(ctx context.Context, src Source, file *problem.File, first *prover.Prover, l *log, root prover.Zipper) recording {
	r := recording{
		Name: filepath.Base(src.Input.Name), Text: src.Input.Text, Sources: file.Sources, Goal: src.Goal,
		Options: map[string]string{}, Rules: l.names, Changes: l.changes, Steps: make([]int32, 0, 4*len(l.records)),
	}
	for _, name := range problem.OptionNames() {
		if name != "rules" && (name != "timeout" || first.Options.TimeoutSet) {
			r.Options[name] = first.Options.Get(name)
		}
	}
	for _, flag := range src.Flags {
		if flag.Name == "rules" {
			r.Options[flag.Name] = flag.Value
		}
	}
	if first.Steered() {
		r.Options["rules"], r.Steered = prover.Auto, map[int]string{}
	}
	for i, step := range l.records {
		r.Steps = append(r.Steps, step.from, step.place, step.rule, int32(step.by))
		if first.Steered() && l.names[step.rule] == prover.Auto && step.result >= 0 {
			r.Steered[i+1] = chosenRule(ctx, first, l.taken(root, i+1).application)
		}
	}
	return r
}

// chosenRule names the one result of a rule that a steered step came down to.
func chosenRule(ctx context.Context, p *prover.Prover, application prover.Zipper) string {
	move, _ := p.MoveOf(ctx, application)
	return p.Set.Only(move.Entry, move.Result).Name
}

// encode writes ASCII alone, so that no change of encoding or of normal form on
// its way to a teacher can alter it.
func (r recording) encode() ([]byte, error) {
	var body bytes.Buffer
	if err := jsonl.NewEncoder(&body).Encode(r); err != nil {
		return nil, err
	}
	text := bytes.TrimSpace(body.Bytes())
	escaped := make([]byte, 0, len(text))
	for _, c := range string(text) {
		if c < unicode.MaxASCII {
			escaped = append(escaped, byte(c))
			continue
		}
		for _, unit := range utf16.AppendRune(nil, c) {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	if len(escaped) > maxRecording-1024 {
		return nil, errRecordingSize
	}
	return fmt.Appendf(nil, "{\"format\":%q,\"version\":%d,\"sha256\":\"%x\",\n\"body\":%s}\n", recordingFormat, recordingVersion, sha256.Sum256(escaped), escaped), nil
}

var errRecordingSize = errors.New("a recording cannot be larger than 512 MiB")

func (r recording) write(path string) error {
	data, err := r.encode()
	if err != nil {
		return err
	}
	return atomicfile.Write(path, atomicfile.Bytes(data))
}

func (s *Session) recording(ctx context.Context) (recording, error) {
	t := s.time
	root, here := t.root(), t.now
	if t.first.Steered() && t.step() < t.end() {
		if err := t.seek(ctx, t.end()); err != nil {
			return recording{}, err
		}
		root, t.now = t.root(), here
	}
	r := newRecording(ctx, s.source, s.file, t.first, &t.log, root)
	r.Step, r.Focus, r.Breakpoints, r.Marks = t.step(), s.at().Path(), s.breaks, map[string][]int{}
	for name, p := range s.marks {
		r.Marks[name] = p.path
	}
	return r, context.Cause(ctx)
}

func (s *Session) save(ctx context.Context, arg string) (string, error) {
	path := filePath(arg)
	if err := Spare(path, true, s.Paths()); err != nil {
		return "", err
	}
	r, err := s.recording(ctx)
	if err == nil {
		err = r.write(path)
	}
	if err != nil {
		return "", err
	}
	s.unsaved = false
	return fmt.Sprintf("saved %s in %s", english.Count(s.time.end(), "step"), source.Visible(path)), nil
}

// Rescue saves any unsaved work by hand in the user's state folder, or failing
// that in the folder for temporary files. It returns a line that says where.
func (s *Session) Rescue() (string, error) {
	if !s.unsaved || s.time.byUser() == 0 || s.Tutor != nil {
		return "", nil
	}
	r, err := s.recording(context.Background())
	if err != nil {
		return "", err
	}
	data, err := r.encode()
	if err != nil {
		return "", err
	}
	// Named by its content, the same work is kept once, and never replaces other work.
	sum := sha256.Sum256(data)
	name := fmt.Sprintf("unsaved-%x%s", sum[:4], recordingSuffix)
	path, err := atomicfile.WriteState(name, atomicfile.Bytes(data))
	if err != nil {
		path = filepath.Join(os.TempDir(), "zippy-"+name)
		if atomicfile.Write(path, atomicfile.Bytes(data)) != nil {
			return "", fmt.Errorf("your work by hand is not saved, and could not be kept: %w", err)
		}
	}
	s.unsaved = false
	return fmt.Sprintf("Your %s by hand went into %s", english.Count(s.time.byUser(), "step"), source.Visible(path)), nil
}
