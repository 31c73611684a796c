package problem

import (
	"context"
	"errors"
	"regexp"
	"strings"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/parser"
)

// ErrOutput is under the error for a text that is prose or the output of a build.
var ErrOutput = errors.New("this is no source of any kind")

// Head returns the first lines of a text, which are enough to tell its kind.
func Head(text string) string {
	const enough = 16 << 10
	if len(text) <= enough {
		return text
	}
	return text[:strings.LastIndexByte(text[:enough], '\n')+1]
}

var (
	statement  = regexp.MustCompile(`(?m)^((goal|rule|tactic|use|set|priority) |axiom [^:\n]*$|\s*(fof|cnf|tff|thf|tcf|include)\s*\()`)
	connective = regexp.MustCompile(`[&|~¬∧∨→↔⊢⊃∴⊨]|->|=>|/\\|\\/|\\(to|land|lor|neg|vdash|rightarrow|wedge|vee)\b`)
	prose      = regexp.MustCompile(`\pL{2}[\pL\d.:,/]* +\pL{2}[\pL\d.:,/]* +[\pL\d'"/]`)
)

// HasStatement reports whether a line near the start of a text begins as a statement does.
func HasStatement(text string) bool { return statement.MatchString(Head(text)) }

// Foreign returns the one error for a text that was never meant as a problem, but
// is in another language or is the output of a build. A few of its lines may well
// read as goals. Where there is doubt it is a problem, whose errors have their places.
func Foreign(name, text string) error {
	text = source.Clean(Head(text))
	if HasStatement(text) || parser.IsDIMACS(text) {
		return nil
	}
	c := countLines(text)
	if c.formulas >= c.telltales+c.sentences {
		return nil
	}
	best := 0
	for i, n := range c.shown {
		if n > c.shown[best] {
			best = i
		}
	}
	const fewestSentences = 2
	switch {
	case c.telltales == 0 && c.sentences < fewestSentences:
		return nil
	case c.telltales == 0:
		return &source.Error{File: name, Cause: "this is prose, not a problem; " + asGoal, Err: ErrOutput}
	}
	err := source.ErrorAt(name, text, c.first[best], languages()[best].cause)
	if best == 0 {
		err.Err = ErrOutput
	}
	return err
}

// A lineCount counts the lines of a text by what they show.
type lineCount struct {
	formulas, telltales, sentences int
	// By language: how many lines show it, and the offset at which the first does.
	shown, first []int
}

func countLines(text string) lineCount {
	c := lineCount{shown: make([]int, len(languages())), first: make([]int, len(languages()))}
	faulty, argues := faultyLines(text)
	couldBeFacts := !argues && strings.Contains(text, ").")
	if len(faulty) == 0 && !couldBeFacts {
		return c
	}
	offset := 0
	for i, line := range strings.Split(text, "\n") {
		isComment := strings.HasPrefix(line, "%") || strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "#[")
		hasConnective := connective.MatchString(line)
		switch {
		case isComment:
		case c.noteLanguages(line, offset, faulty[i+1]):
			c.telltales++
		case faulty[i+1] && !hasConnective && prose.MatchString(line):
			c.sentences++
		case !faulty[i+1] && hasConnective && line[0] != ' ': // an indented line may only continue a faulty one
			c.formulas++
		}
		offset += len(line) + 1
	}
	return c
}

// noteLanguages counts a line for the first language that it shows, and reports whether there is one.
func (c *lineCount) noteLanguages(line string, offset int, faulty bool) bool {
	for i, l := range languages() {
		if !faulty && !l.readable {
			continue
		}
		if at := l.telltale.FindStringIndex(line); at != nil {
			if c.shown[i] == 0 {
				c.first[i] = offset + at[0]
			}
			c.shown[i]++
			return true
		}
	}
	return false
}

// faultyLines returns the numbers of the lines of faulty statements, and whether some goal has a hypothesis.
func faultyLines(text string) (lines map[int]bool, argues bool) {
	lines = map[int]bool{}
	faultyFrom := 0
	markUpTo := func(end int) {
		for ; faultyFrom > 0 && faultyFrom < end; faultyFrom++ {
			lines[faultyFrom] = true
		}
		faultyFrom = 0
	}
	for s := range parser.ReadSheet(context.Background(), "", text).Statements() {
		markUpTo(s.Start.Line())
		if s.Err != nil {
			faultyFrom = s.Start.Line()
			lines[faultyFrom] = true
		}
		argues = argues || len(s.Goals) > 0 && len(s.Goals[0].Left) > 0
	}
	markUpTo(strings.Count(text, "\n") + 2)
	return lines, argues
}
