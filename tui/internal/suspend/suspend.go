// Package suspend stops the process as Ctrl-Z would, with the terminal given back meanwhile.
package suspend

// A RequestMsg says that a signal from outside asks for the process to stop.
type RequestMsg struct{}

// A ResumedMsg says that the process goes on.
type ResumedMsg struct{}
