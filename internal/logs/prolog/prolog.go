// Package prolog reads the port trace of SWI-Prolog.
//
// The trace names no clauses. A try is therefore a run of calls that one goal
// made, and a new one starts wherever the goal is seen to take another way.
package prolog

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// Format is the log that trace/0 writes.
var Format = transcript.Format{Recognises: recognises, Read: read}

func recognises(line string) bool {
	p, found := findPort(line)
	if !found || p.level < 0 {
		return false
	}
	// A comment in a problem file may quote a port. The tracer's own stands after its margin.
	margin := strings.Trim(p.before, " \t^*")
	return margin == "" || p.thread() != "" || isPrompt(margin)
}

// A reader parts a log into queries.
type reader struct {
	in *transcript.Input
	// queries has each thread's query under way. The main thread's name is "".
	queries  map[string]*query
	searches []*transcript.Search
	// prompted says that a prompt has been seen since the last query.
	prompted bool
	// outside says that the ports are those of the goals which turned the tracer on.
	outside bool
}

func read(in *transcript.Input) {
	r := reader{in: in, queries: map[string]*query{}}
	for line := range in.Lines() {
		r.readLine(line)
	}
	for _, thread := range slices.Sorted(maps.Keys(r.queries)) {
		r.finish(thread)
	}
	slices.SortStableFunc(r.searches, func(a, b *transcript.Search) int { return cmp.Compare(a.Line, b.Line) })
	for _, s := range r.searches {
		in.Add(s)
	}
}

func (r *reader) readLine(line transcript.Line) {
	p, found := findPort(line.Text)
	if !found {
		r.readOther(line.Text)
	}
	// With its replies piped in, the tracer does not end its lines.
	for ; found; p, found = findPort(p.reply) {
		r.readOther(strings.TrimRight(p.before, " ^*"))
		if p.level < 0 || !r.readPort(p, line) {
			r.in.Reject(line.Excerpt)
			return
		}
	}
}

// readOther looks for the top level's words among the program's output.
func (r *reader) readOther(text string) {
	q := r.queries[""]
	switch {
	case text == "":
	case isPrompt(text):
		r.finish("")
		r.prompted, r.outside = true, false
	case q == nil:
	case isOverflow(text):
		q.overflow()
	case strings.HasPrefix(text, "% Execution Aborted"):
		r.finish("")
	case q.resting() || q.untraced:
		a, isAnswer := readAnswer(text)
		if isAnswer {
			q.hear(a)
		}
		if isAnswer && a.last {
			r.finish("")
		}
	}
}

func (r *reader) readPort(p port, line transcript.Line) bool {
	thread := p.thread()
	q := r.queries[thread]
	if q != nil && q.endsAt(p) {
		r.finish(thread)
		q, r.outside = nil, true
	}
	if q == nil {
		if p.kind != call && (r.outside || startsTracer(p.goal)) {
			return true
		}
		q = newQuery(line.Line, p.level)
		q.prompted, r.prompted, r.outside = r.prompted, false, false
		r.queries[thread] = q
	}
	return q.receive(p, line.Excerpt)
}

// endsAt reports whether a port is no part of the query. Without a prompt or an answer
// between them, a goal that follows one that succeeded is read as its conjunct.
func (q *query) endsAt(p port) bool {
	outermost := q.root.level + 1
	switch {
	case p.kind != call:
		return p.level < outermost && startsTracer(p.goal)
	case !q.resting():
		return p.level <= outermost && !q.headless
	case q.thrown:
		return true
	case q.prompted || q.headless:
		return false
	}
	return q.root.stumbled || p.level != outermost
}

// startsTracer recognises trace itself, and a goal such as catch((trace, main), _, true).
func startsTracer(goal string) bool {
	return goal == "trace" || strings.Contains(goal, "(trace,") || strings.Contains(goal, " trace,")
}

func (r *reader) finish(thread string) {
	if q := r.queries[thread]; q != nil {
		r.searches = append(r.searches, q.finish())
		delete(r.queries, thread)
	}
}
