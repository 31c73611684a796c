package problem

import "errors"

// A loadError joins the faults of a load, and has the files on disk that the
// load read or looked for. A change to any of them may be the cure.
type loadError struct {
	faults []error
	sought []string
}

func (e *loadError) Error() string   { return errors.Join(e.faults...).Error() }
func (e *loadError) Unwrap() []error { return e.faults }

// Paths is how a watcher, which knows no problem files, learns of them.
func (e *loadError) Paths() []string { return e.sought }
