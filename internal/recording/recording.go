// Package recording is the .zrec format: a problem with every step taken on it.
// docs/formats.md describes it.
package recording

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/files"
	"github.com/zippy/zippy/internal/text/jsonl"
)

const (
	// version is the newest. A recording that needs nothing of it is written as version 1.
	version = 2
	// Pasted is the reading of a text in which lists, arguments and the like are recognised.
	Pasted = "pasted"
	// MaxBytes leaves room for some 25 million steps.
	MaxBytes = 512 << 20
)

// An envelope is the part of a recording that no version may change.
type envelope struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Checksum covers Body without its white space.
	Checksum string          `json:"sha256"`
	Body     json.RawMessage `json:"body"`
}

// A Recording is the body of either version.
type Recording struct {
	Name    string            `json:"name"`
	Text    string            `json:"text"`
	Sources map[string]string `json:"sources"`
	// Reading is how Text and Sources are read: Pasted, or "" for literally. Version 1 has none.
	Reading string `json:"reading,omitempty"`
	// Work is that on the goal at which the recording opens.
	Work
	// Others has the work on each other goal that was begun. Version 1 has none.
	Others []Work `json:"others,omitempty"`
}

// Work is what has been done on one goal of the file.
type Work struct {
	Goal int `json:"goal"`
	// Options has every option, so that it does not depend on the defaults.
	Options map[string]string `json:"options"`
	Rules   []string          `json:"rules"`
	// Steps has four numbers to a step: from, place, rule and author, as in a record.
	Steps []int32 `json:"steps"`
	// Steered gives, for each step of auto, the rule that it chose.
	Steered     map[int]string   `json:"steered,omitempty"`
	Changes     []Change         `json:"changes,omitempty"`
	Step        int              `json:"step"`
	Focus       []int            `json:"focus"`
	Breakpoints []Breakpoint     `json:"breakpoints,omitempty"`
	Marks       map[string][]int `json:"marks,omitempty"`
	// Claim is the user's countermodel, root first. Version 1 has none.
	Claim []World `json:"claim,omitempty"`
	// Help leaves out what the steps show; [Work.AllHelp] adds that. Version 1 has none.
	Help Help `json:"help,omitzero"`
}

// A World has its true atoms as they are printed, and the indexes of the worlds just above it.
type World struct {
	Atoms []string `json:"atoms"`
	Next  []int    `json:"next,omitempty"`
}

// Works returns the work on every goal, in the file's order.
func (r Recording) Works() []Work {
	works := append([]Work{r.Work}, r.Others...)
	slices.SortStableFunc(works, func(a, b Work) int { return cmp.Compare(a.Goal, b.Goal) })
	return works
}

// A Change is a setting made once its step had been taken.
type Change struct {
	Step int `json:"step"`
	// Rule is set for a priority, and Option for anything else.
	Rule   string `json:"rule,omitempty"`
	Option string `json:"option,omitempty"`
	Value  string `json:"value"`
}

// A Breakpoint has the condition that followed "break".
type Breakpoint struct {
	Number    int    `json:"number"`
	Condition string `json:"condition"`
}

// encode writes ASCII alone, so that no change of encoding or of normal form on
// its way to a teacher can alter it.
func (r Recording) encode() ([]byte, error) {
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
	if len(escaped) > MaxBytes-1024 {
		return nil, ErrTooLarge
	}
	return fmt.Appendf(nil, "{\"format\":%q,\"version\":%d,\"sha256\":\"%x\",\n\"body\":%s}\n", files.RecordingFormat, r.version(), sha256.Sum256(escaped), escaped), nil
}

// version returns the oldest that can hold r.
func (r Recording) version() int {
	if r.Reading == "" && len(r.Others) == 0 && len(r.Claim) == 0 && !r.Help.Any() {
		return 1
	}
	return version
}

// ErrTooLarge is the error for a recording past [MaxBytes].
var ErrTooLarge = errors.New("a recording cannot be larger than 512 MiB")

// Write replaces a file with the recording, all at once.
func (r Recording) Write(path string) error {
	data, err := r.encode()
	if err != nil {
		return err
	}
	return atomicfile.Write(path, atomicfile.Bytes(data))
}

// PutAside writes the recording in the user's state folder, or failing that in
// the folder for temporary files, and returns its path. Named by its content,
// the same work is kept once, and never replaces other work.
func (r Recording) PutAside() (string, error) {
	data, err := r.encode()
	if err != nil {
		return "", err
	}
	return putAside(data)
}

func putAside(data []byte) (string, error) {
	sum := sha256.Sum256(data)
	name := fmt.Sprintf("unsaved-%x%s", sum[:4], files.RecordingSuffix)
	path, err := atomicfile.WriteState(name, atomicfile.Bytes(data))
	if err == nil {
		return path, nil
	}
	path = filepath.Join(os.TempDir(), "zippy-"+name)
	if atomicfile.Write(path, atomicfile.Bytes(data)) != nil {
		return "", err
	}
	return path, nil
}

// Decode reads a recording, and checks that it is whole.
func Decode(text string) (r Recording, err error) {
	var e envelope
	var syntax *json.SyntaxError
	err = json.Unmarshal([]byte(text), &e)
	switch {
	case !strings.Contains(text[:min(len(text), files.RecordingHead)], files.RecordingFormat):
		return r, errors.New("this is not a recording: it does not begin as one does")
	case errors.As(err, &syntax) && int(syntax.Offset) >= len(strings.TrimSpace(text)):
		return r, errors.New("the recording is damaged: it is cut short")
	case e.Version > version:
		return r, fmt.Errorf("the recording is in format version %d, from a newer zippy-tui; this one reads up to version %d", e.Version, version)
	case err != nil:
		return r, Damaged(err)
	case e.Format != files.RecordingFormat || e.Version < 1:
		return r, errors.New("the recording is damaged: its format or version is missing")
	}
	var body bytes.Buffer
	err = json.Compact(&body, e.Body)
	if err != nil || fmt.Sprintf("%x", sha256.Sum256(body.Bytes())) != e.Checksum {
		return r, errors.New("the recording is damaged: its content does not match its checksum")
	}
	if err := json.Unmarshal(body.Bytes(), &r); err != nil {
		return r, Damaged(err)
	}
	if err := r.fits(e.Version); err != nil {
		return r, Damaged(err)
	}
	return r, nil
}

// fits checks what the types leave open.
func (r Recording) fits(version int) error {
	unknownReading := r.Reading != "" && (r.Reading != Pasted || version == 1)
	if unknownReading {
		return fmt.Errorf("version %d has no reading %q", version, r.Reading)
	}
	if r.version() != version {
		return fmt.Errorf("its content is that of version %d, not %d", r.version(), version)
	}
	works := r.Works()
	for i := 1; i < len(works); i++ {
		if works[i].Goal == works[i-1].Goal {
			return fmt.Errorf("it has goal %d twice", works[i].Goal+1)
		}
	}
	return nil
}

// Damaged is the error for a recording that cannot be what was saved.
func Damaged(err error) error { return fmt.Errorf("the recording is damaged: %w", err) }
