package parser

import "fmt"

// A NoteKind names one way in which input can be read other than it was meant.
type NoteKind string

// A Note is about input that has a reading, but whose writer probably meant
// another. It says how the input was read, and what to write for the other meaning.
type Note struct {
	Kind NoteKind
	At   Word
	// WholeFile says that the note bears on every goal of the file, and not only
	// on the statement that carries it.
	WholeFile bool

	// A large file may have a million notes that nobody reads, so they are worded on demand.
	format string
	words  []string
}

// Note returns a note that points at w. Each %s of the format takes one of the words.
func (w Word) Note(kind NoteKind, format string, words ...string) Note {
	return Note{Kind: kind, At: w, format: format, words: words}
}

// String returns "file:line:column: text" on one line, with no control character.
func (n Note) String() string {
	args := make([]any, len(n.words))
	for i, word := range n.words {
		args[i] = word
	}
	text := fmt.Sprintf(n.format, args...)
	if n.At.file == nil {
		return (&Error{Cause: text}).Error()
	}
	return n.At.ErrorAt(text).Error()
}
