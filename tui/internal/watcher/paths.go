package watcher

import (
	"os"
	"path/filepath"
)

// A followed file is known by its path, which may come to name another file, or none.
type followed struct {
	path string
	// last is what the path named when it was last looked at, or nil for nothing.
	last os.FileInfo
}

// look reports whether the file has changed, come or gone since the last look.
func (f *followed) look() bool {
	before := f.last
	f.last, _ = os.Stat(f.path)
	if before == nil || f.last == nil {
		return (before == nil) != (f.last == nil)
	}
	same := os.SameFile(before, f.last) && before.Size() == f.last.Size() && before.ModTime().Equal(f.last.ModTime())
	return !same
}

// names returns what events may call the file: its full path, and what that is a link to.
func (f *followed) names() []string {
	full, err := filepath.Abs(f.path)
	if err != nil {
		return nil
	}
	linked, err := filepath.EvalSymlinks(full)
	if err != nil {
		return []string{full}
	}
	return []string{full, linked}
}

// reenter moves the process into the folder at home, if that has taken the
// place of the working directory and holds the file. A relative path would
// otherwise lead into the old folder for ever.
func (f *followed) reenter(home string) {
	if filepath.IsAbs(f.path) {
		return
	}
	here, _ := os.Stat(".")
	there, err := os.Stat(home)
	if err != nil || os.SameFile(here, there) {
		return
	}
	if _, err := os.Stat(filepath.Join(home, f.path)); err == nil {
		_ = os.Chdir(home) // the next look tries again
	}
}
