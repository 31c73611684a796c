package lesson

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/zippy/zippy/internal/atomicfile"
	"github.com/zippy/zippy/internal/source"
)

const (
	progressFile    = "progress.json"
	progressVersion = 1
	// lockFile is apart from the progress, which every write replaces.
	lockFile = "progress.lock"
)

// Progress is the tasks that the user has done.
type Progress struct {
	Version int `json:"version"`
	// Done gives the titles of the tasks done in each lesson, so that it stays
	// right when tasks are added or moved.
	Done map[string][]string `json:"done"`
}

// LoadProgress returns no progress if there is no file, and with an error.
func LoadProgress() (Progress, error) {
	none := Progress{Version: progressVersion, Done: map[string][]string{}}
	dir, err := atomicfile.StateDir()
	if err != nil {
		return none, err
	}
	path := filepath.Join(dir, progressFile)
	text, err := source.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, source.ErrEmpty) {
		return none, nil
	} else if err != nil {
		return none, err
	}
	var p Progress
	switch err := json.Unmarshal([]byte(text), &p); {
	case p.Version > progressVersion:
		return none, &source.Error{File: path, Cause: "a newer zippy-tui wrote this"}
	case err != nil || p.Done == nil:
		return none, &source.Error{File: path, Cause: "it is damaged; mend it or delete it"}
	}
	return p, nil
}

// key keeps a teacher's lesson apart from a built-in one of the same name.
func (l *Lesson) key() string {
	if l.builtIn {
		return l.Name
	}
	return l.Name + Suffix
}

func (p Progress) has(l *Lesson, t task) bool { return slices.Contains(p.Done[l.key()], t.title) }

// Of says how far the user has got in a lesson, or "" if they have not begun.
func (p Progress) Of(l *Lesson) string {
	done := 0
	for _, t := range l.tasks {
		if p.has(l, t) {
			done++
		}
	}
	switch done {
	case 0:
		return ""
	case l.Len():
		return "done"
	}
	return fmt.Sprintf("%d/%d", done, l.Len())
}

// lockProgress keeps other programs from changing the progress until unlock is
// called. Where there are no locks it does nothing, and the write has the last word.
func lockProgress() (unlock func()) {
	dir, err := atomicfile.StateDir()
	if err == nil {
		err = os.MkdirAll(dir, 0o700)
	}
	if err != nil {
		return func() {}
	}
	return atomicfile.Lock(filepath.Join(dir, lockFile))
}

// record adds a task to what the file holds by now. It never writes over a file that it could not read.
func record(l *Lesson, t task) error {
	unlock := lockProgress()
	defer unlock()
	p, err := LoadProgress()
	if err != nil || p.has(l, t) {
		return err
	}
	p.Done[l.key()] = append(p.Done[l.key()], t.title)
	data, err := json.MarshalIndent(p, "", "  ")
	if err == nil {
		_, err = atomicfile.WriteState(progressFile, atomicfile.Bytes(append(data, '\n')))
	}
	return err
}
