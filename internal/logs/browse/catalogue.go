package browse

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// The words that stand for a search.
const (
	firstFailed = "failed"
	nextFailed  = "next-failed"
	largest     = "largest"
)

// A catalogue lists the searches of a log.
type catalogue struct {
	searches []*transcript.Search
	current  int
}

func (c catalogue) Len() int      { return len(c.searches) }
func (c catalogue) Current() int  { return c.current }
func (c catalogue) Err(int) error { return nil }

func (c catalogue) Line(i int) string {
	s := c.searches[i]
	size := english.Short(len(s.Steps)) + " steps"
	if len(s.Steps) == 1 {
		size = "1 step "
	}
	return fmt.Sprintf("%-10s %10s  %s", s.Outcome, size, describe(s))
}

// describe gives a search's first goal without its hypotheses, and then its name.
func describe(s *transcript.Search) string {
	const longest = 400
	goal := s.Root.Subgoals[0].Text
	text := tree.Text{Written: goal[strings.LastIndexByte(goal, '\n')+1:]}.Clip(longest)
	if s.Name == "" {
		return text
	}
	return text + "  (" + source.Visible(s.Name) + ")"
}

func (c catalogue) Caption() (title, note string) {
	failed := 0
	for _, s := range c.searches {
		if hasFailed(s) {
			failed++
		}
	}
	title = english.Number(len(c.searches)) + " searches"
	if failed > 0 {
		title += ", " + english.Number(failed) + " failed"
	}
	return title, "F next failed · B largest · G this list"
}

func (c catalogue) Suggested() int {
	first, _ := failedFrom(c.searches, 0)
	return first
}

func hasFailed(s *transcript.Search) bool {
	return s.Outcome == transcript.Failed || s.Outcome == transcript.Limit
}

// failedFrom goes round the searches for one that failed or, if none did, that was not proved.
func failedFrom(searches []*transcript.Search, start int) (int, bool) {
	isCutShort := func(s *transcript.Search) bool { return s.Outcome == transcript.CutShort }
	isUnproved := func(s *transcript.Search) bool { return s.Outcome != transcript.Proved }
	for _, wanted := range []func(*transcript.Search) bool{hasFailed, isCutShort, isUnproved} {
		for n := range searches {
			if i := (start + n) % len(searches); wanted(searches[i]) {
				return i, true
			}
		}
	}
	return 0, false
}

// Find returns the index of the search that a user means by a number from 1, a
// name, "failed" or "largest".
func Find(searches []*transcript.Search, arg string) (int, error) {
	return catalogue{searches, -1}.find(arg)
}

func (c catalogue) find(arg string) (int, error) {
	switch arg {
	case firstFailed:
		return c.failed(0)
	case nextFailed:
		return c.failed(c.current + 1)
	case largest:
		most := slices.MaxFunc(c.searches, func(a, b *transcript.Search) int { return len(a.Steps) - len(b.Steps) })
		return slices.Index(c.searches, most), nil
	}
	if n, err := debugger.Count(arg); err == nil && n <= len(c.searches) {
		return n - 1, nil
	}
	if i := slices.IndexFunc(c.searches, func(s *transcript.Search) bool { return s.Name == arg }); i >= 0 {
		return i, nil
	}
	return 0, fmt.Errorf("there is no search %s: the log has %s; give a number, %q or %q", source.Quote(arg), english.Number(len(c.searches)), firstFailed, largest)
}

func (c catalogue) failed(start int) (int, error) {
	i, found := failedFrom(c.searches, start)
	if !found {
		return 0, errors.New("no search of this log failed")
	}
	return i, nil
}

func chooseSearch(_ context.Context, s *debugger.Session, arg string) (string, error) {
	p := pageOf(s)
	c := catalogue{p.file.Log.Searches, p.index}
	if arg == "" {
		return c.text(s), nil
	}
	chosen, err := c.find(arg)
	if err != nil {
		return "", err
	}
	work, err := p.file.open(chosen)
	if err != nil {
		return "", err
	}
	s.SwitchTo(work)
	logged := c.searches[chosen]
	line := fmt.Sprintf("search %d of %d, at line %d, %s: %s", chosen+1, c.Len(), logged.Line, logged.Outcome, describe(logged))
	return s.Text.Clip(line), nil
}

// text lists the searches, unless there is a screen to do that.
func (c catalogue) text(s *debugger.Session) string {
	if s.Screen {
		return ""
	}
	digits := len(fmt.Sprint(c.Len()))
	lines := make([]string, c.Len())
	for i := range lines {
		lines[i] = s.Text.Clip(fmt.Sprintf("%*d  %s", digits, i+1, c.Line(i)))
	}
	return fit.Stack(lines...)
}
