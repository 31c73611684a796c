package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/zippy/zippy/internal/text/fit"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/tree"
)

// PatternHelp ends the help of each command that takes a pattern.
const PatternHelp = "A pattern matches a goal whose text contains it."

// goalPattern reads a pattern in the subject's own language, if it has one.
func goalPattern(setup subject.Setup, text string) (func(tree.Goal) bool, error) {
	if matcher, ok := setup.(subject.Matcher); ok {
		return matcher.Pattern(text)
	}
	return func(goal tree.Goal) bool { return strings.Contains(goal.Clip(MostShown), text) }, nil
}

// FindHelp says how find reads what no pattern matches.
const FindHelp = "Text is looked for in goals and rule names, in either case unless it has a capital; -> finds →. " +
	"A hypothesis counts where it is new. Alone, it goes to the next match."

var errNoQuery = errors.New("there is nothing to find again: give a pattern first")

// finderFor returns a copy of the session's finder, or a new one for another text.
func finderFor(s *Session, typed string) (finder, error) {
	if cmp.Or(typed, s.finder.typed) == "" {
		return finder{}, errNoQuery
	}
	if typed == "" || typed == s.finder.typed {
		return s.finder, nil
	}
	return finder{typed: typed}, nil
}

// light reads the rest of the tree and, if anything matches, makes f the session's highlight.
func light(ctx context.Context, s *Session, f *finder) error {
	if err := f.update(ctx, s.Time); err != nil {
		return err
	}
	if f.index.Matches().Len() == 0 {
		nothing := fmt.Sprintf("nothing among %s matches %s", english.Count(s.Time.Now().Nodes(), "node"), source.Quote(f.typed))
		if f.notPattern != nil {
			return fmt.Errorf("%s as text, and it is no pattern: %w", nothing, f.notPattern)
		}
		return errors.New(nothing)
	}
	f.lit = true
	f.filter = s.finder.filter
	s.finder = *f
	return nil
}

func lightWithinMemory(ctx context.Context, s *Session, f *finder) error {
	return s.WithinMemory(ctx, func(ctx context.Context) error { return light(ctx, s, f) })
}

func findNext(ctx context.Context, s *Session, arg string) (string, error) {
	return startFinding(ctx, s, arg, 1)
}

func findPrevious(ctx context.Context, s *Session, arg string) (string, error) {
	return startFinding(ctx, s, arg, -1)
}

// A finding is the task of going to the next match, or with a direction of -1 to the previous.
type finding struct {
	s         *Session
	finder    finder
	direction int
}

func startFinding(ctx context.Context, s *Session, typed string, direction int) (string, error) {
	f, err := finderFor(s, typed)
	if err != nil {
		return "", err
	}
	task := &finding{s, f, direction}
	if !s.Screen || s.job != nil { // a job would end the run
		if err := lightWithinMemory(ctx, s, &task.finder); err != nil {
			return "", err
		}
		return task.jump(), nil
	}
	s.startAside("finding", task)
	return "", nil
}

func (f *finding) advance(ctx context.Context, until time.Time) (output string, over bool, err error) {
	ctx, cancel := context.WithDeadline(ctx, until)
	defer cancel()
	err = light(ctx, f.s, &f.finder)
	if err != nil && errors.Is(err, context.Cause(ctx)) {
		return "", false, nil
	}
	if err != nil {
		return "", true, err
	}
	return f.jump(), true, nil
}

// jump goes once round from the focus. What the screen shows as the focus comes last.
func (f *finding) jump() string {
	s := f.s
	matches, shape, at := s.finder.matches(s.Time), s.Shape(), s.Focus.At()
	count := matches.Len()
	i := matches.Before(at)
	if f.direction > 0 && !matches.Has(at.ID()) {
		i--
	}
	var match tree.Node
	for range count {
		i = (i + f.direction + count) % count
		match = matches.At(s.Time.Root(), i)
		if shape.Shown(match).ID() != shape.Shown(at).ID() {
			break
		}
	}
	return fit.Stack(jumpTo(s, match), matchNumber(i, count)+" for "+s.finder.reading())
}

// lightTyped highlights a text, or the last one.
func lightTyped(ctx context.Context, s *Session, typed string) error {
	f, err := finderFor(s, typed)
	if err != nil {
		return err
	}
	return lightWithinMemory(ctx, s, &f)
}

func listMatches(ctx context.Context, s *Session, arg string) (string, error) {
	if err := lightTyped(ctx, s, arg); err != nil {
		return "", err
	}
	matches, root, words := s.finder.matches(s.Time), s.Time.Root(), s.Words()
	row := func(i int) Row {
		match := matches.At(root, i)
		return Row{Text: words.Node(match), Command: fmt.Sprint("focus ", match.ID())}
	}
	return s.Offer(List{
		Title: matchCount(matches.Len()) + " for " + s.finder.reading(),
		Len:   matches.Len(), Selected: min(matches.Before(s.Focus.At()), matches.Len()-1), Row: row,
	}), nil
}

func filterMatches(ctx context.Context, s *Session, arg string) (string, error) {
	if arg == "" && s.finder.filter {
		s.finder.filter = false
		return "showing every branch", nil
	}
	if err := lightTyped(ctx, s, arg); err != nil {
		return "", err
	}
	s.finder.filter = true
	count := s.finder.matches(s.Time).Len()
	return fmt.Sprintf("showing only the branches to the focus and to %s for %s", matchCount(count), s.finder.reading()), nil
}

func clearMatches(_ context.Context, s *Session, _ string) (string, error) {
	s.finder = finder{typed: s.finder.typed}
	if s.Screen {
		return "", nil
	}
	return "nothing is highlighted", nil
}
