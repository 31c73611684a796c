package tui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

// A savedMsg says that a file of the problem has changed.
type savedMsg struct{}

// A watcher watches folders, since many editors save by renaming a new file
// over the old one. A nil watcher does nothing.
type watcher struct {
	folders *fsnotify.Watcher
	mu      sync.Mutex
	files   map[string]bool
	// broken says that the last save had an error. The cure may then be a file
	// that the last good problem did not use.
	broken bool
}

func watch(ctx context.Context, send func(tea.Msg)) (*watcher, error) {
	folders, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, fmt.Errorf("--watch: %w", err)
	}
	w := &watcher{folders: folders}
	go func() {
		defer folders.Close()
		// One save is several events; quiet is how long after the last it counts as over.
		const quiet = 80 * time.Millisecond
		var settled <-chan time.Time
		for {
			select {
			case event := <-folders.Events:
				if w.matters(event) {
					settled = time.After(quiet)
				}
			case err := <-folders.Errors:
				if errors.Is(err, fsnotify.ErrEventOverflow) { // a save may be among those lost
					settled = time.After(quiet)
				}
			case <-settled:
				send(savedMsg{})
			case <-ctx.Done():
				return
			}
		}
	}()
	return w, nil
}

func (w *watcher) matters(event fsnotify.Event) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	ext := filepath.Ext(event.Name)
	return event.Op != fsnotify.Chmod && (w.files[event.Name] || w.broken && (ext == ".zippy" || ext == ".ax" || ext == ".p"))
}

// follow watches these files, and the ones that they are links to.
func (w *watcher) follow(paths []string) { w.reloaded(paths, nil) }

func (w *watcher) reloaded(paths []string, err error) {
	if w == nil {
		return
	}
	files := map[string]bool{}
	for _, path := range paths {
		path, _ = filepath.Abs(path)
		linked, _ := filepath.EvalSymlinks(path)
		for _, file := range []string{path, linked} {
			files[file] = file != "" && w.folders.Add(filepath.Dir(file)) == nil
		}
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.files, w.broken = files, err != nil
}

// note is for the status line. Only the event loop writes what it reads.
func (w *watcher) note() string {
	switch {
	case w == nil:
		return ""
	case w.broken:
		return "file has errors"
	}
	return "watching"
}
