package tree

import (
	"hash/maphash"
	"iter"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// A Goal is a goal of any type, as it is shown. Its texts hold no control character.
type Goal interface {
	// Clip writes the goal on one line, cut off with "…" at limit characters.
	Clip(limit int) string
	// Lines is Clip for a goal that may lay itself out on several lines.
	Lines(limit int) []string
	Sides() Sides
	// Key is the same for goals that repeat one another.
	Key() uint64
	// Unknowns names the goal's metavariables, in order of appearance.
	Unknowns() []string
}

// Sides is a goal taken apart into hypotheses and conclusions.
type Sides struct {
	Hypotheses, Conclusions Terms
	// Turnstile says that the goal is written with one. If not, it has no hypotheses.
	Turnstile bool
}

// Terms are the formulas on one side of a goal.
type Terms interface {
	fit.List
	// Hash is the same for terms that are written alike.
	Hash(i int) uint64
}

// Goals is a list of goals. Each is wrapped only when it is asked for.
type Goals interface {
	Len() int
	At(i int) Goal
}

// First yields up to most of the goals, with their indexes.
func First(goals Goals, most int) iter.Seq2[int, Goal] {
	return func(yield func(int, Goal) bool) {
		for i := range min(goals.Len(), most) {
			if !yield(i, goals.At(i)) {
				return
			}
		}
	}
}

// All yields the goals, with their indexes.
func All(goals Goals) iter.Seq2[int, Goal] { return First(goals, goals.Len()) }

// Texts writes out each of the goals, cut off at limit characters.
func Texts(goals Goals, limit int) []string {
	texts := make([]string, goals.Len())
	for i, goal := range All(goals) {
		texts[i] = goal.Clip(limit)
	}
	return texts
}

// A Text is a goal that is known only by how it is written.
type Text struct {
	// Written may have several lines.
	Written string
	Metas   []string
}

var textSeed = maphash.MakeSeed()

// Clip puts " / " between the lines.
func (t Text) Clip(limit int) string {
	lines := t.Lines(limit)
	if len(lines) == 1 {
		return lines[0]
	}
	var parts []string
	for _, line := range lines {
		if strings.TrimSpace(line) != "" {
			parts = append(parts, strings.TrimSpace(line))
		}
	}
	return clipRunes(strings.Join(parts, " / "), limit)
}

// Lines returns the lines as they were written.
func (t Text) Lines(limit int) []string {
	lines := strings.Split(clipRunes(strings.TrimRight(t.Written, "\r\n"), limit), "\n")
	for i, line := range lines {
		line = strings.ReplaceAll(strings.TrimSuffix(line, "\r"), "\t", "  ")
		lines[i] = clipRunes(source.Visible(line), limit) // tabs and escapes have made it longer
	}
	return lines
}

// Key is a hash of the text.
func (t Text) Key() uint64 { return maphash.String(textSeed, t.Written) }

// Unknowns returns Metas.
func (t Text) Unknowns() []string { return t.Metas }

// clipRunes cuts text to limit characters, the last of them "…".
func clipRunes(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	count, lastStart := 0, 0
	for start := range text {
		if count >= limit {
			return text[:lastStart] + "…"
		}
		count++
		lastStart = start
	}
	return text
}
