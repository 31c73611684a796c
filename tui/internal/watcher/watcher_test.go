package watcher

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

func TestASaveByRenamingIsSeen(t *testing.T) {
	saves := make(chan tea.Msg, 8)
	w, err := Start(func(msg tea.Msg) { saves <- msg })
	if err != nil {
		t.Fatal(err)
	}
	defer w.Stop()
	path := filepath.Join(t.TempDir(), "a.zippy")
	w.Follow([]string{path}, nil)
	if err := errors.Join(os.WriteFile(path+"~", nil, 0o600), os.Rename(path+"~", path)); err != nil {
		t.Fatal(err)
	}
	select {
	case <-saves:
	case <-time.After(time.Minute):
		t.Error("no save was seen")
	}
}

type soughtError struct{ error }

func (soughtError) Paths() []string { return []string{"rules.txt"} }

func TestAFileThatAnErrorNamesMatters(t *testing.T) {
	w, err := Start(func(tea.Msg) {})
	if err != nil {
		t.Fatal(err)
	}
	defer w.Stop()
	other := fsnotify.Event{Name: filepath.Join(w.home, "rules.txt"), Op: fsnotify.Write}
	if w.matters(other) || w.Note() != "watching" {
		t.Errorf("before an error: %t, %q", w.matters(other), w.Note())
	}
	w.Follow(nil, soughtError{os.ErrNotExist})
	if !w.matters(other) || w.Note() != "file has errors" {
		t.Errorf("after an error: %t, %q", w.matters(other), w.Note())
	}
}
