package debugger

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/internal/find"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A finder is one text that is looked for, and its matches.
type finder struct {
	typed string
	// lit says that the matches are highlighted, and so kept up with the tree.
	// filter says that only their branches are shown.
	lit, filter bool

	// index serves one version of one timeline.
	index   *find.Index
	time    *timeline.Timeline
	version int
	// notPattern says why the text is no pattern, if it is none.
	notPattern error
}

// serves reports whether the index is that of a timeline's present history.
func (f *finder) serves(t *timeline.Timeline) bool {
	return f.time == t && f.version == t.Moment().Version
}

// behind reports whether a highlight waits for nodes to be read.
func (f *finder) behind(t *timeline.Timeline) bool {
	if !f.lit {
		return false
	}
	return !f.serves(t) || !f.index.Covers(t.Root())
}

// update brings the matches to the present tree. It fails if ctx ends first.
func (f *finder) update(ctx context.Context, t *timeline.Timeline) error {
	if !f.serves(t) {
		if err := f.restart(t); err != nil {
			return err
		}
	}
	if !f.index.Update(ctx, t.Root()) {
		return context.Cause(ctx)
	}
	return nil
}

func (f *finder) restart(t *timeline.Timeline) error {
	text, err := find.NewText(f.typed)
	if err != nil {
		return fmt.Errorf("%s is too long to look for", source.Quote(f.typed))
	}
	q := find.Query{Text: text, Plain: true}
	if rule, named := suggest.Rule(f.typed, subject.Names(t.Setup())); named {
		q.Rule = rule
	}
	if matcher, ok := t.Setup().(subject.Matcher); ok {
		q.Plain = false
		q.Pattern, f.notPattern = matcher.Pattern(f.typed)
		if f.notPattern != nil {
			q.Pattern = nil
		}
	}
	f.index = find.NewIndex(q)
	f.time = t
	f.version = t.Moment().Version
	return nil
}

// matches returns those to highlight.
func (f *finder) matches(t *timeline.Timeline) find.Matches {
	if !f.lit || !f.serves(t) {
		return find.Matches{}
	}
	return f.index.Matches()
}

// reading says how the text was read.
func (f *finder) reading() string {
	quoted := source.Quote(f.typed)
	switch f.index.Matches().Reading {
	case find.AsPattern:
		return "the pattern " + quoted
	case find.AsInherited:
		return "the text " + quoted + ", in inherited hypotheses"
	}
	return "the text " + quoted
}

// narrow hides the branches with no match, if the filter is on. What is left is
// not folded for being settled.
func (f *finder) narrow(shape view.Shape, t *timeline.Timeline) view.Shape {
	if f.filter {
		matches := f.matches(t)
		shape.Only = func(id int) bool { return matches.Within(id) > 0 }
		shape.FoldSettled = false
	}
	return shape
}

// keepMatches has the highlight follow the tree. What a screen cannot wait for is left to Advance.
func (s *Session) keepMatches(ctx context.Context) {
	if !s.finder.lit {
		return
	}
	if s.Screen {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, slice)
		defer cancel()
	}
	_ = s.finder.update(ctx, s.Time) // the session stays busy until it succeeds
}

// A Highlight is what find has found in a snapshot's tree.
type Highlight struct {
	find.Matches
	// Note counts the matches, and says which has the focus. It is "" if nothing is highlighted.
	Note string
}

func (s *Session) highlight(shape view.Shape) Highlight {
	if !s.finder.lit {
		return Highlight{}
	}
	h := Highlight{Matches: s.finder.matches(s.Time)}
	focused := shape.Last(s.Focus.At())
	if h.Has(s.Focus.At().ID()) {
		focused = s.Focus.At()
	}
	switch {
	case s.finder.behind(s.Time):
		h.Note = "counting matches"
	case h.Has(focused.ID()):
		h.Note = matchNumber(h.Before(focused), h.Len())
	default:
		h.Note = matchCount(h.Len())
	}
	return h
}

// Matched reports whether the shown node n stands for a match.
func (s Snapshot) Matched(n tree.Node) bool {
	return s.Found.Len() > 0 && (s.Found.Has(n.ID()) || s.Found.Has(s.Shape.Last(n).ID()))
}

func matchNumber(i, count int) string {
	return fmt.Sprintf("match %s of %s", english.Number(i+1), english.Number(count))
}

func matchCount(count int) string {
	if count == 1 {
		return "1 match"
	}
	return english.Number(count) + " matches"
}
