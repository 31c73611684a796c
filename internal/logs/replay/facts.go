package replay

import (
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/subject"
)

var _ subject.Logged = goal{}

func (g goal) Facts() subject.GoalFacts {
	return subject.GoalFacts{
		Line:        g.logged.Line(),
		Placeholder: !g.logged.Real(),
		Shortened:   g.logged.Kind == transcript.Shortened,
		Unprinted:   g.logged.Kind == transcript.Unprinted,
		Blocked:     g.logged.End == transcript.Blocked,
		Waiting:     g.logged.End == transcript.Waiting,
		Inner:       g.logged.Inner,
		BuiltIn:     g.logged.BuiltIn,
	}
}

// TryFacts relies on [rulesFor] giving the tries their actions in order.
func (g goal) TryFacts(action int) subject.TryFacts {
	if action >= len(g.logged.Tries) {
		return subject.TryFacts{Unnamed: true}
	}
	try := g.logged.Tries[action]
	facts := subject.TryFacts{Unnamed: try.Unnamed}
	if len(try.Excerpts) > 0 {
		facts.Line = try.Excerpts[0].Line
	}
	return facts
}

var _ subject.Sourced = (*setup)(nil)

func (s *setup) Source() string { return s.logged.Source }
