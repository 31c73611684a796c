package transcript

import (
	"context"
	"iter"
	"strings"
)

// A Format is one kind of log.
type Format struct {
	// Recognises reports whether a line could hardly be anything but part of such a log.
	Recognises func(line string) bool
	// Read goes through the lines once, and hands in what it finds. Lines of other
	// formats, and of none, may stand anywhere between its own.
	Read func(*Input)
}

// An Input is a log that is being read, with what has been found in it so far.
type Input struct {
	// Text has "\n" for line ends, and no colour codes.
	Text string
	// Progress, if set, is told now and then how many bytes have been read.
	Progress func(bytes int)

	Searches []*Search
	// Unplaced counts the lines that look like part of a search but fit nowhere,
	// and FirstUnplaced has the first few.
	Unplaced      int
	FirstUnplaced []Excerpt

	ctx context.Context
}

// NewInput returns an input whose lines end early if ctx does.
func NewInput(ctx context.Context, text string) *Input { return &Input{Text: text, ctx: ctx} }

// A Line is one line of an input, without its end.
type Line struct {
	Excerpt
	// Offset is where it starts in the input's text.
	Offset int
	// Open says that the log stops without ending the line, which may be cut short.
	Open bool
}

// Lines yields the lines, numbered from 1.
func (in *Input) Lines() iter.Seq[Line] {
	const linesPerCheck = 4096
	return func(yield func(Line) bool) {
		number, offset := 0, 0
		for whole := range strings.Lines(in.Text) {
			if number%linesPerCheck == 0 && !in.goesOn(offset) {
				return
			}
			number++
			text, ended := strings.CutSuffix(whole, "\n")
			if !yield(Line{Excerpt{number, text}, offset, !ended}) {
				return
			}
			offset += len(whole)
		}
	}
}

func (in *Input) goesOn(offset int) bool {
	if in.Progress != nil {
		in.Progress(offset)
	}
	return in.ctx.Err() == nil
}

// Span returns the lines from first to last, without copying them.
func (in *Input) Span(first, last Line) Excerpt {
	return Excerpt{first.Line, in.Text[first.Offset : last.Offset+len(last.Text)]}
}

// Add finishes a search and keeps it, unless it has no goal.
func (in *Input) Add(s *Search) {
	if len(s.Root.Subgoals) > 0 {
		s.Finish()
		in.Searches = append(in.Searches, s)
	}
}

// Reject counts a message that looks like part of a search but cannot be placed.
func (in *Input) Reject(message Excerpt) {
	const kept = 5
	in.Unplaced++
	if len(in.FirstUnplaced) < kept {
		in.FirstUnplaced = append(in.FirstUnplaced, message)
	}
}
