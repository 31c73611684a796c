// Package hush keeps Bubble Tea from asking the terminal for its background
// colour while packages are initialised. That question takes five seconds where
// it is not answered, and throws away what was typed ahead where it is. It is
// not put to a dumb terminal, so TERM is "dumb" until [End].
//
// Of the packages whose imports are ready, Go initialises the first by path.
// This one must import nothing but syscall: it then comes before os, which
// Bubble Tea needs.
package hush

import "syscall"

var trueTerm, termWasSet = syscall.Getenv("TERM")

func init() { _ = syscall.Setenv("TERM", "dumb") } // only a malformed name can fail

// End gives TERM back, to this process and to those that it starts.
func End() {
	if termWasSet {
		_ = syscall.Setenv("TERM", trueTerm)
	} else {
		_ = syscall.Unsetenv("TERM")
	}
}
