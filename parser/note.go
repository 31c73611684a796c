package parser

import (
	"fmt"
	"slices"

	"github.com/zippy/zippy/logic"
)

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
	// IfDecisive says that the note is worth showing only if the other meaning has another verdict.
	IfDecisive bool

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

// Sequents returns the statement's goals, or its rule's premises and conclusion.
func (s *Statement) Sequents() []logic.Sequent {
	if s.Rule == nil {
		return s.Goals
	}
	return append(slices.Clip(s.Rule.Premises), s.Rule.Conclusion)
}

// Find returns where a name first stands in the statement's formulas, with no quotes and no "?".
func (s *Statement) Find(name string) (Word, bool) {
	tokens := s.tokens()
	for t := tokens.next(); t.kind != kindEnd; t = tokens.next() {
		if t.kind == kindName && tokens.text[t.start:t.end] == name {
			return Word{name, s.Start.file, t.start}, true
		}
	}
	return Word{}, false
}

// tokens scans the statement's formulas, which come after its keyword and its name.
func (s *Statement) tokens() scanner {
	text := s.Start.file.text[:s.end]
	at := s.Start.offset + len(s.Start.Text)
	switch {
	case s.Keyword == Rule:
		at = lineEnd(text, min(at, len(text)))
	case s.Name.file != nil:
		at = s.Name.offset + max(len(s.Name.Text), stringSize(text[s.Name.offset:]))
	}
	return scanner{text: text, at: min(at, len(text))}
}
