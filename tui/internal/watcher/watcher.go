// Package watcher tells the screen when a file of the problem is saved.
package watcher

import (
	"errors"
	"fmt"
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
// over the old one. A nil Watcher does nothing.
type Watcher struct {
	folders *fsnotify.Watcher
	stopped chan struct{}

	mu    sync.Mutex
	files map[string]bool
	// broken says that the last save had an error. The cure may then be a file
	// that the last good problem did not use.
	broken bool
}

// quiet is how long after its last event a save counts as over.
const quiet = 80 * time.Millisecond

// patience is how long a file that keeps growing, as a log does, may go unreported.
const patience = time.Second

// Start returns a watcher that follows no file yet.
func Start(send func(tea.Msg)) (*Watcher, error) {
	folders, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, fmt.Errorf("--watch: %w", err)
	}
	w := &Watcher{folders: folders, stopped: make(chan struct{})}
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
	var settled, overdue <-chan time.Time
	for {
		select {
		case event, open := <-w.folders.Events:
			if !open {
				return
			}
			if !w.matters(event) {
				continue
			}
			settled = time.After(quiet)
			if overdue == nil {
				overdue = time.After(patience)
			}
		case err := <-w.folders.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) { // a save may be among those lost
				settled = time.After(quiet)
			}
		case <-overdue:
			overdue = nil
			send(SavedMsg{})
		case <-settled:
			overdue = nil
			send(SavedMsg{})
		}
	}
}

func (w *Watcher) matters(event fsnotify.Event) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	mayCure := w.broken && slices.Contains([]string{".zippy", ".ax", ".p"}, filepath.Ext(event.Name))
	return event.Op != fsnotify.Chmod && (w.files[event.Name] || mayCure)
}

// Follow watches these files, and the ones that they are links to, in place of
// any others. It is given the error, if any, of the last try at reading them.
func (w *Watcher) Follow(paths []string, readErr error) {
	if w == nil {
		return
	}
	followed := map[string]bool{}
	for _, path := range paths {
		path, _ = filepath.Abs(path)
		linked, _ := filepath.EvalSymlinks(path)
		for _, file := range []string{path, linked} {
			if file != "" {
				followed[file] = w.folders.Add(filepath.Dir(file)) == nil
			}
		}
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.files = followed
	w.broken = readErr != nil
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
