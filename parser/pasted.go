package parser

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

// A Sheet is a problem file as people paste it: with lists, LaTeX, arguments on
// several lines, other turnstiles, goals from Lean or Coq, and contexts in rules.
// It is rewritten in the language that [Statements] reads, and whatever is
// reported of it has its place in the text as it was given.
type Sheet struct {
	// Rewritten says that [Statements] would read the text differently.
	Rewritten bool
	// Notes says where the text could have been meant in another way.
	Notes []Note

	reader *reader
	err    error
}

// ReadSheet reads a problem file. The name is for errors, and ctx is as for [StatementsContext].
func ReadSheet(ctx context.Context, name, text string) *Sheet {
	r, err := newReader(name, text)
	if err != nil {
		return &Sheet{err: err}
	}
	r.ctx = ctx
	sheet := &Sheet{reader: r}
	for i, pass := range [...]func(*draft){singleSpace, proverGoals, markup, arguments} {
		d := draft{reader: r}
		pass(&d)
		sheet.Notes = append(sheet.Notes, d.notes...)
		if len(d.edits) == 0 || ctx.Err() != nil {
			continue
		}
		rewritten, shifts := d.apply()
		r.text = rewritten
		r.file.text = rewritten
		r.file.passes = append(r.file.passes, shifts)
		sheet.Rewritten = i > 0 // the plain language ignores empty lines
	}
	return sheet
}

// singleSpace closes up a text that has an empty line after every line, so that
// those left part its paragraphs. It leaves Markdown's "---" alone.
func singleSpace(d *draft) {
	var empty []edit
	afterText := false
	at := 0
	for line := range strings.Lines(d.text) {
		content := strings.TrimSpace(line)
		switch {
		case content != "" && afterText, content == "---":
			return
		case afterText:
			empty = append(empty, edit{at, at + len(line), ""})
		}
		afterText = content != ""
		at += len(line)
	}
	const fewest = 2 // one may part two things
	if len(empty) >= fewest {
		d.edits = empty
	}
}

// The kinds of note on the layout of a [Sheet].
const (
	NoteBullets          NoteKind = "bullets"
	NoteHiddenHypotheses NoteKind = "hidden-hypotheses"
	NoteArgument         NoteKind = "argument"
	NoteBar              NoteKind = "bar"
	NoteContext          NoteKind = "context"
)

// Statements is like the function [Statements].
func (s *Sheet) Statements() iter.Seq[Statement] {
	return func(yield func(Statement) bool) {
		if s.err != nil {
			yield(Statement{Err: s.err})
			return
		}
		s.reader.statements(yield)
	}
}

// HasTPTP is [IsTPTP] for text that may be a [Sheet], in which "%" begins a
// comment too. What follows the comments decides.
func HasTPTP(text string) bool {
	if !IsTPTP(text) {
		return false
	}
	text = source.Clean(text)
	at, _ := skip(text, 0)
	for strings.HasPrefix(text[at:], "%") {
		at, _ = skip(text, lineEnd(text, at))
	}
	rest := text[at:]
	name := bareName(rest)
	isInput := name >= len("fof") && strings.HasPrefix(rest[blanks(rest, name):], "(") && slices.Contains(languages, strings.ToLower(rest[:name]))
	return rest == "" || isInput || IsTPTP(rest)
}

// lineAt returns the rest of the line from an offset, without trailing spaces.
func lineAt(text string, at int) string { return strings.TrimRight(text[at:lineEnd(text, at)], " \t") }

// directiveEnd returns the end of the words of the directive that begins at start.
func (r *reader) directiveEnd(k Keyword, start int) int {
	end, _, _ := r.surveyWords(k, start)
	return lineEnd(r.text, end)
}
