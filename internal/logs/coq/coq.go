// Package coq reads the logs of Coq and Rocq: those of type-class resolution, at
// either verbosity, and those of "debug auto", "debug trivial" and "debug eauto".
package coq

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// Format reads Coq's logs.
var Format = transcript.Format{Recognises: recognises, Read: read}

func recognises(line string) bool {
	body, prefixed := cutDebug(line)
	switch opening, path := classify(body); opening {
	case autoHeader, eautoHeader, eautoStep:
		return true
	case autoStep:
		return endsAutoStep(body)
	case classStep:
		return prefixed || namesClassStep(body[len(path):])
	}
	return false
}

// A reader hands each message to the part that knows its tactic. The parts keep
// out of each other's way, since any of the tactics can run inside another.
type reader struct {
	in      *transcript.Input
	names   ruleNames
	classes classReader
	auto    autoReader
	eauto   eautoReader
	found   []result
}

// A result is a search that has been read to its end.
type result struct {
	search *transcript.Search
	// ifSolved and ifUnsolved are its outcome, according to what its tree shows.
	ifSolved, ifUnsolved transcript.Outcome
}

func read(in *transcript.Input) {
	r := &reader{in: in, names: ruleNames{}}
	r.classes = classReader{names: r.names, terms: terms{}}
	r.auto = autoReader{names: r.names, closes: map[string]bool{"eq_refl": true}}
	r.eauto = eautoReader{names: r.names}
	last := ending{cause: endOfLog}
	for m := range messages(in) {
		if beheaded(m, in.Text) {
			continue
		}
		placed := !m.cutShort && r.place(m)
		switch {
		case placed:
		case m.cutShort || m.unended:
			last.half = m
		default:
			in.Reject(m.Excerpt)
		}
	}
	r.end(last)
	slices.SortStableFunc(r.found, func(a, b result) int { return cmp.Compare(a.search.Line, b.search.Line) })
	for _, found := range r.found {
		in.Add(found.search)
		found.search.Outcome = found.ifSolved
		if slices.ContainsFunc(found.search.Root.Subgoals, unsolved) {
			found.search.Outcome = found.ifUnsolved
		}
	}
}

// beheaded reports whether a paste starts inside a message, whose path may then lack its start.
func beheaded(m message, log string) bool {
	if m.Line > 1 || m.path == "" || strings.HasPrefix(m.text, "1: looking for ") {
		return false
	}
	_, prefixed := cutDebug(m.Text)
	return !prefixed && strings.Contains(log, "Debug:")
}

func unsolved(g *transcript.Goal) bool { return !g.Solved() }

// place reports false for a message that is part of a search but fits nowhere.
func (r *reader) place(m message) bool {
	switch m.kind {
	case classStep:
		return r.classes.place(m)
	case classNote:
		r.classes.note(m)
	case autoHeader:
		r.auto.begin(m)
	case autoStep:
		return r.auto.place(m)
	case eautoHeader:
		r.eauto.header = m.Line
	case eautoStep:
		return r.eauto.place(m)
	case errorReport:
		r.end(endingOf(m.text))
	}
	return true
}

func (r *reader) end(how ending) {
	r.found = append(r.found, r.classes.end(how)...)
	r.found = append(r.found, r.auto.end(how)...)
	r.found = append(r.found, r.eauto.end(how)...)
}

// An ending is what follows the last message of a search. No message gives a verdict.
type ending struct {
	cause cause
	// half is the message in which the log stops, if it stops in one.
	half message
}

type cause uint8

const (
	moreOutput   cause = iota // Coq went on to other things
	endOfLog                  // the search may or may not have been over
	interruption              // a timeout, a signal, or a lack of memory
	unsatisfied               // an error says that a search which Coq started by itself has failed
	otherError
)

func endingOf(report string) ending {
	for _, words := range []string{"Timeout", "Stack overflow", "User interrupt", "Out of memory"} {
		if strings.Contains(report, words) {
			return ending{cause: interruption}
		}
	}
	if strings.Contains(report, "Unable to satisfy") {
		return ending{cause: unsatisfied}
	}
	return ending{cause: otherError}
}

// interrupts reports whether a search that writes this kind of message was surely not over.
func (e ending) interrupts(k kind) bool { return e.cause == interruption || e.half.kind == k }

// reach is how many searches a message may pass over to find its own. It keeps
// stray messages from costing as much as the log is long.
const reach = 256

const (
	startMissing = "The log starts in the middle of this search."
	endMissing   = "The log ends before this search does."
)

func newSearch(name string, line int) *transcript.Search {
	return &transcript.Search{Source: "coq", Name: name, Line: line}
}

// unprinted returns a goal that the log does not show.
func unprinted(description string, line int) *transcript.Goal {
	return &transcript.Goal{Text: description, Kind: transcript.Unprinted, When: line}
}

// earlierHint stands for a hint that was applied before the log starts.
func earlierHint(line int) *transcript.Try {
	return &transcript.Try{Rule: "earlier hint", Unnamed: true, Remark: "applied before the log starts", When: line}
}

const earlierGoal = "a goal from before the log starts"

// setAside gives a goal a try that cannot prove it, to hold an inner search that
// failed or whose hint the log does not name.
func setAside(host *transcript.Goal, inner *transcript.Search) *transcript.Try {
	return host.Add(&transcript.Try{
		Rule:    "inner search",
		Kind:    transcript.Abandoned,
		Unnamed: true,
		Remark:  "no hint is known to have used this search",
		When:    inner.Line,
	})
}

// graft makes the first goals of an inner search the next subgoals of a try.
func graft(t *transcript.Try, inner *transcript.Search) {
	for _, g := range inner.Root.Subgoals {
		g.Inner = true
		if g.Kind == transcript.Choice {
			for _, opening := range g.Tries {
				opening.Subgoals[0].Inner = true
			}
		}
		t.Open(len(t.Subgoals), g)
	}
}
