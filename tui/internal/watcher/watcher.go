// Package watcher tells the screen when a file of the problem is saved.
package watcher

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

// A SavedMsg says that a followed file has changed.
type SavedMsg struct{}

// A Watcher watches folders, since many editors save by renaming a new file
// over the old one. A watch is lost when its folder is moved or deleted, and a
// folder that is missing can have none, so it also looks at the paths now and
// then. A nil Watcher does nothing.
type Watcher struct {
	folders *fsnotify.Watcher
	stopped chan struct{}

	// home is the path that the working directory had at the start.
	home string
	// broken says that the last save had an error.
	broken bool

	mu    sync.Mutex
	files []*followed
	// names is what events call those files.
	names map[string]bool
}

// quiet is how long after its last event a save counts as over.
const quiet = 80 * time.Millisecond

// patience is how long a file that keeps growing, as a log does, may go unreported.
const patience = time.Second

// lookEvery is how often the paths are checked for a change that no event told of.
const lookEvery = 300 * time.Millisecond

// Start returns a watcher that follows no file yet.
func Start(send func(tea.Msg)) (*Watcher, error) {
	folders, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, fmt.Errorf("--watch: %w", err)
	}
	w := &Watcher{folders: folders, stopped: make(chan struct{})}
	w.home, _ = os.Getwd() // without one there is nothing to go back to
	go w.relay(send)
	return w, nil
}

// Stop returns when the watcher's goroutine has ended.
func (w *Watcher) Stop() {
	if w != nil {
		_ = w.folders.Close() // nothing was written, so nothing can be lost
		<-w.stopped
	}
}

func (w *Watcher) relay(send func(tea.Msg)) {
	defer close(w.stopped)
	looks := time.NewTicker(lookEvery)
	defer looks.Stop()
	var settled, overdue <-chan time.Time
	noteChange := func() {
		settled = time.After(quiet)
		if overdue == nil {
			overdue = time.After(patience)
		}
	}
	report := func() {
		overdue = nil
		w.look() // so that the next look does not report the same save
		send(SavedMsg{})
	}
	for {
		select {
		case event, open := <-w.folders.Events:
			if !open {
				return
			}
			if w.matters(event) {
				noteChange()
			}
		case err := <-w.folders.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) { // a save may be among those lost
				noteChange()
			}
		case <-looks.C:
			if w.look() {
				noteChange()
			}
		case <-overdue:
			report()
		case <-settled:
			report()
		}
	}
}

func (w *Watcher) matters(event fsnotify.Event) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return event.Op != fsnotify.Chmod && w.names[event.Name]
}

// look reports whether any file has changed since the last look.
func (w *Watcher) look() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	changed := false
	for _, file := range w.files {
		file.reenter(w.home)
		if file.look() {
			changed = true
		}
	}
	return changed
}

// A pathsError is a failure to read that knows which files it tried.
type pathsError interface {
	error
	Paths() []string
}

// Follow watches these files, and the ones that they are links to, in place of
// any others. It is given the error, if any, of the last try at reading them,
// and also watches the files that this names.
func (w *Watcher) Follow(paths []string, readErr error) {
	if w == nil {
		return
	}
	w.broken = readErr != nil
	if failure, ok := errors.AsType[pathsError](readErr); ok {
		paths = slices.Concat(paths, failure.Paths())
	}
	names := w.setFiles(paths)
	for _, folder := range w.folders.WatchList() { // its path may name another folder by now
		_ = w.folders.Remove(folder)
	}
	for _, name := range names {
		_ = w.folders.Add(filepath.Dir(name)) // looking makes up for a failure
	}
}

// setFiles returns what events will call the files. One that was followed
// before keeps its last look, so that a save made during a reload is not lost.
func (w *Watcher) setFiles(paths []string) []string {
	w.mu.Lock()
	defer w.mu.Unlock()
	known := map[string]*followed{}
	for _, file := range w.files {
		known[file.path] = file
	}
	w.files = nil
	w.names = map[string]bool{}
	for _, path := range paths {
		file := known[path]
		if file == nil {
			file = &followed{path: path}
			file.look()
		}
		w.files = append(w.files, file)
		for _, name := range file.names() {
			w.names[name] = true
		}
	}
	return slices.Collect(maps.Keys(w.names))
}

// Note is for the status line. It must be called from the same goroutine as Follow.
func (w *Watcher) Note() string {
	switch {
	case w == nil:
		return ""
	case w.broken:
		return "file has errors"
	}
	return "watching"
}
