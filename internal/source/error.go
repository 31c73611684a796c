package source

import (
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// An Error is a fault in some input, with its place if it has one.
type Error struct {
	File string
	// Line and Column count from 1, the column in characters. 0 means unknown.
	Line, Column int
	Cause        string
	// Err is the underlying error, if there is one.
	Err error

	text string // the line at fault
	at   int    // the fault's byte offset in text
}

// Error returns "file:line:column: cause" on one line, with no control character.
func (e *Error) Error() string {
	var place []string
	if e.File != "" {
		place = append(place, e.File)
	}
	if e.Line > 0 {
		place = append(place, strconv.Itoa(e.Line))
		if e.Column > 0 {
			place = append(place, strconv.Itoa(e.Column))
		}
	}
	if place == nil {
		return Visible(e.Cause)
	}
	return Visible(strings.Join(place, ":") + ": " + e.Cause)
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error { return e.Err }

// ErrorAt returns an error at a byte offset of text. It costs a pass over the
// text; a [Text] places many errors for that price.
func ErrorAt(file, text string, offset int, cause string) *Error {
	return (&Text{Name: file, Body: text}).ErrorAt(offset, cause)
}

// A Text is a named input in which offsets can be placed, by any number of goroutines.
type Text struct {
	Name, Body string

	once  sync.Once
	marks []int // marks[i] is the number of line breaks before offset i*stride
}

const stride = 256

// Line returns the number of the line that holds a byte offset.
func (t *Text) Line(offset int) int {
	t.once.Do(func() {
		t.marks = []int{0}
		for end := stride; end <= len(t.Body); end += stride {
			t.marks = append(t.marks, t.marks[len(t.marks)-1]+strings.Count(t.Body[end-stride:end], "\n"))
		}
	})
	return 1 + t.marks[offset/stride] + strings.Count(t.Body[offset-offset%stride:offset], "\n")
}

// ErrorAt returns an error at a byte offset, in time proportional to the length of its line.
func (t *Text) ErrorAt(offset int, cause string) *Error {
	offset = min(max(offset, 0), len(t.Body))
	start := strings.LastIndexByte(t.Body[:offset], '\n') + 1
	line, _, _ := strings.Cut(t.Body[start:], "\n")
	return &Error{
		File: t.Name, Line: t.Line(offset), Column: 1 + utf8.RuneCountInString(t.Body[start:offset]),
		Cause: cause, text: line, at: offset - start,
	}
}
