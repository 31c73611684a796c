// Package library holds the files that ship inside the program: rule sets,
// examples, logs and lessons. They are read by the same parsers as a user's files.
package library

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
)

//go:embed rules examples lessons logs
var files embed.FS

// A Shelf is one kind of built-in file.
type Shelf string

// The shelves.
const (
	Rules    Shelf = "rules"
	Examples Shelf = "examples"
	Lessons  Shelf = "lessons"
	Logs     Shelf = "logs"
)

// A log stands as its prover wrote it, so its summary is in this file, after its name.
const logSummaries = "summaries.txt"

// An Entry is one built-in file.
type Entry struct {
	Name    string // the file's name without its extension
	Summary string // the comment on its first line
	Text    string
}

// List returns the shelf's entries, sorted by name.
func (s Shelf) List() []Entry {
	found, _ := fs.ReadDir(files, string(s)) // every shelf is embedded
	entries := make([]Entry, 0, len(found))
	for _, file := range found {
		if file.Name() == logSummaries {
			continue
		}
		data, _ := files.ReadFile(path.Join(string(s), file.Name()))
		name := strings.TrimSuffix(file.Name(), path.Ext(file.Name()))
		entries = append(entries, Entry{Name: name, Summary: s.summary(name, string(data)), Text: string(data)})
	}
	if s == Lessons {
		slices.SortStableFunc(entries, func(a, b Entry) int { return a.number() - b.number() })
	}
	return entries
}

// number returns the number that a lesson's name begins with.
func (e Entry) number() int {
	digits, _, _ := strings.Cut(e.Name, "-")
	n, _ := strconv.Atoi(digits)
	return n
}

func (s Shelf) summary(name, text string) string {
	if s == Logs {
		all, _ := files.ReadFile(path.Join(string(s), logSummaries))
		_, text, _ = strings.Cut(string(all), name+":")
	}
	first, _, _ := strings.Cut(text, "\n")
	return strings.TrimSpace(strings.TrimPrefix(first, "#"))
}

// Find returns the entry with this name.
func (s Shelf) Find(name string) (Entry, bool) {
	for _, e := range s.List() {
		if e.Name == name {
			return e, true
		}
	}
	return Entry{}, false
}

// Names returns the names of the shelf's entries.
func (s Shelf) Names() []string {
	var names []string
	for _, e := range s.List() {
		names = append(names, e.Name)
	}
	return names
}

// Openable returns the names of the examples, problems first and then logs.
func Openable() []string { return append(Examples.Names(), Logs.Names()...) }
