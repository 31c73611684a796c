package source

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// inputs belongs to the process, because any part of it may read a file that any
// other could write over: a theme, a lesson, the rules of an earlier problem.
var inputs = struct {
	sync.Mutex
	paths map[string]bool
}{paths: map[string]bool{}}

// Open opens an input, and counts it among the [Inputs].
func Open(path string) (*os.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Unreadable(path, err)
	}
	if dir, err := os.Getwd(); err == nil && filepath.IsLocal(path) {
		path = dir + string(filepath.Separator) + path // Join would misread "link/.."
	}
	inputs.Lock()
	defer inputs.Unlock()
	inputs.paths[path] = true
	return file, nil
}

// Inputs lists the files that the process has opened as input.
func Inputs() []string {
	inputs.Lock()
	defer inputs.Unlock()
	return slices.Collect(maps.Keys(inputs.paths))
}
