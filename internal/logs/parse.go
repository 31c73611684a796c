// Package logs finds the searches in another prover's log. Each package below it
// reads one prover's format, and package replay makes a search a subject of the debugger.
package logs

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
)

// A Log is the searches of one file, in the order of their first lines. It has at least one.
type Log struct {
	Name     string
	Searches []*transcript.Search
	// Unplaced counts the lines that look like part of a search but fit nowhere,
	// and FirstUnplaced has the first few.
	Unplaced      int
	FirstUnplaced []transcript.Excerpt
}

// MaxBytes is the size of the largest log that is read.
const MaxBytes = 512 << 20

// ErrTooLarge is behind the error for a log of more than [MaxBytes].
var ErrTooLarge = errors.New("the log is larger than the limit of 512 MiB; its start can be opened, as in: head -c 100000000 FILE | zippy-tui -")

// ErrNoSearch is behind the error for a text that holds no search.
var ErrNoSearch = errors.New("there is no search in this file")

const howToTrace = `To make a prover log its search:
  Coq         Set Typeclasses Debug.    or: debug auto.    or: debug eauto.
  Lean        set_option trace.Meta.synthInstance true
  Aesop       set_option trace.aesop true
  SWI-Prolog  swipl -g 'leash(-all), trace, GOAL' -t halt FILE
Then pipe in all that it prints, as in: coqc File.v 2>&1 | zippy-tui -
To search in Zippy instead, write each fact or clause as an axiom or a rule;
"zippy-tui examples reachability" shows how.`

// NoSearch returns the error for a file with no search, which says how to turn tracing on.
func NoSearch(name string) error {
	lines := []error{&source.Error{File: name, Cause: ErrNoSearch.Error() + ", and it is not a problem file.", Err: ErrNoSearch}}
	for line := range strings.SplitSeq(howToTrace, "\n") {
		lines = append(lines, errors.New(line))
	}
	return errors.Join(lines...)
}

// Parse finds the searches in a text. If ctx ends first, the error is its cause.
func Parse(ctx context.Context, name, text string) (*Log, error) {
	text = clean(text)
	present := formatsIn(ctx, text)
	log := &Log{Name: name}
	finding := progress.Share(ctx, "finding the searches", len(present)*len(text))
	for i, format := range present {
		in := transcript.NewInput(ctx, text)
		in.Progress = func(bytes int) { finding.Reach(i*len(text) + bytes) }
		format.Read(in)
		log.Searches = append(log.Searches, in.Searches...)
		log.Unplaced += in.Unplaced
		log.FirstUnplaced = append(log.FirstUnplaced, in.FirstUnplaced...)
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	slices.SortStableFunc(log.Searches, func(a, b *transcript.Search) int { return cmp.Compare(a.Line, b.Line) })
	slices.SortStableFunc(log.FirstUnplaced, func(a, b transcript.Excerpt) int { return cmp.Compare(a.Line, b.Line) })
	switch {
	case len(log.Searches) > 0:
		return log, nil
	case log.Unplaced > 0:
		return nil, fmt.Errorf("%s: %w: %s. Give the log from the start of a search", source.Visible(name), ErrNoSearch, log.Warning())
	}
	return nil, NoSearch(name)
}

// Shows reports whether some line of a text could hardly be anything but part of a log.
func Shows(text string) bool {
	for whole := range strings.Lines(text) {
		for line := range strings.SplitSeq(cleanLine(strings.TrimSuffix(whole, "\n")), "\n") {
			if recognised(line) {
				return true
			}
		}
	}
	return false
}

func recognised(line string) bool {
	return slices.ContainsFunc(formats, func(f transcript.Format) bool { return f.Recognises(line) })
}

// formatsIn returns the formats that recognise some line of a clean text.
func formatsIn(ctx context.Context, text string) []transcript.Format {
	var present []transcript.Format
	for _, format := range formats {
		for line := range transcript.NewInput(ctx, text).Lines() {
			if format.Recognises(line.Text) {
				present = append(present, format)
				break
			}
		}
	}
	return present
}

// Warning reports the lines that could not be placed, or is "" if all were.
func (l *Log) Warning() string {
	if l.Unplaced == 0 {
		return ""
	}
	var numbers []string
	for _, excerpt := range l.FirstUnplaced {
		numbers = append(numbers, strconv.Itoa(excerpt.Line))
	}
	if l.Unplaced > len(numbers) {
		numbers = append(numbers, "…")
	}
	if l.Unplaced == 1 {
		return "line " + numbers[0] + " looks like part of a search, but could not be placed"
	}
	return fmt.Sprintf("%s look like part of a search, but could not be placed: %s", english.Count(l.Unplaced, "line"), strings.Join(numbers, ", "))
}
