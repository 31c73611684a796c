package coq

import (
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// end closes all the searches on the stack.
func (c *classReader) end(how ending) []result {
	stack := slices.DeleteFunc(c.stack, (*resolution).isInner)
	announcedNext := c.next.line != 0
	c.stack, c.resumable, c.next = nil, nil, start{}
	if len(stack) == 0 {
		return nil
	}
	cutInNext := strings.HasPrefix(how.half.text, "1: l") && stack[len(stack)-1].proved()
	if announcedNext && !stack[len(stack)-1].waits() || cutInNext {
		how = ending{cause: moreOutput}
	}
	hosts := hostsOf(stack, how)
	var results []result
	for i, r := range stack {
		var found result
		switch {
		case i == len(stack)-1:
			found = r.conclude(how)
		case hosts[i+1] == r && r.waits():
			found = r.conclude(ending{cause: interruption})
		case hosts[i+1] == r:
			found = r.conclude(how)
		default:
			found = r.conclude(ending{cause: moreOutput})
		}
		if host := hosts[i]; host != nil {
			r.moveUnder(setAside(host.working().Goal, r.Search))
			continue
		}
		results = append(results, found)
	}
	return results
}

// hostsOf finds the search that each one ran inside, where no later message shows it.
func hostsOf(stack []*resolution, how ending) []*resolution {
	hosts := make([]*resolution, len(stack))
	lastImplicit := 0
	for i, r := range stack {
		if r.implicit {
			lastImplicit = i
		}
	}
	var host *resolution
	for i, r := range stack {
		hosts[i] = host
		// A goal with unknowns may have been refused by a mode, and not be waiting at all.
		neverBlocked := len(r.current.Unknowns) == 0 || len(r.current.Tries) > 0
		interrupted := how.interrupts(classStep) && (neverBlocked || i >= lastImplicit)
		stopped := interrupted || how.cause == endOfLog && neverBlocked
		// The error is this search's, so any that follow it ran in its last hints.
		mustSucceed := i == lastImplicit && r.implicit && !r.lenient
		raisedError := how.cause == unsatisfied && mustSucceed && !r.proved() && !r.waits()
		if stopped && r.waits() || raisedError {
			host = r
		}
	}
	return hosts
}

// working returns the goal on which a hint that the log never names is likeliest to have run.
func (r *resolution) working() *node {
	if r.waits() {
		return r.current
	}
	return r.current.root
}

func (r *resolution) conclude(how ending) result {
	found := result{search: r.Search, ifSolved: transcript.Proved, ifUnsolved: transcript.Failed}
	switch {
	case r.cutShort(how):
		r.abandon()
		r.Remarks = append(r.Remarks, endMissing)
		found.ifSolved, found.ifUnsolved = transcript.CutShort, transcript.CutShort
	case how.cause == endOfLog && r.current.state == announced && r.limit != r.current.depth:
		r.abandon()
		r.Remarks = append(r.Remarks, "Either the last goal met the depth limit, or the log is cut there. Coq's error message would tell.")
		found.ifUnsolved = transcript.Unknown
	default:
		r.skipTo(0)
		r.leave()
		found.ifUnsolved = r.failure(how)
	}
	if r.round > 0 {
		r.Remarks = append(r.Remarks, fmt.Sprintf("It has %d rounds of iterative deepening.", r.round+1))
	}
	if r.partial {
		r.Remarks = append(r.Remarks, startMissing)
		if found.ifSolved == transcript.Proved {
			found.ifSolved = transcript.Unknown
		}
	}
	return found
}

// cutShort reports whether the search had more to print.
func (r *resolution) cutShort(how ending) bool {
	if how.cause != endOfLog && how.cause != interruption {
		return false
	}
	if r.proved() {
		nextIsOwn := how.half.kind == classStep && how.half.path != "1"
		rootsLeft := r.roots[len(r.roots)-1].premise < r.goals
		return nextIsOwn || rootsLeft && how.half.kind != foreign
	}
	n := r.current
	subgoalDue := r.expectant != nil || n.state == tried && n.last.subgoals > 0 && !n.last.givenUp
	hintDue := n.state == searching && (len(n.Unknowns) == 0 || len(n.Tries) > 0)
	// At verbosity 2, each hint above a failure is said to have failed.
	failureDue := r.goals > 0 && n.belowHint()
	return how.interrupts(classStep) || how.half.kind == bare || subgoalDue || hintDue || failureDue
}

func (n *node) belowHint() bool {
	for n.parent != nil && n.parent.last.Rule == intro {
		n = n.parent
	}
	return n.parent != nil
}

// abandon marks the goals that were being worked on.
func (r *resolution) abandon() {
	if r.proved() {
		r.Root.Premises = len(r.Root.Subgoals) + 1
		return
	}
	open := r.current
	if r.expectant != nil {
		open = r.expectant
	}
	for ; open != nil; open = open.parent {
		open.End = transcript.Unfinished
	}
}

func (r *resolution) failure(how ending) transcript.Outcome {
	hasFailed := func(root *node) bool { return !root.proved && root.End != transcript.Blocked }
	wentOn := how.cause == moreOutput || how.cause == endOfLog
	switch {
	case r.current.End == transcript.Unfinished:
		return transcript.CutShort
	case r.limit > 0:
		return transcript.Limit
	case r.lenient && wentOn && !slices.ContainsFunc(r.roots, hasFailed):
		return transcript.Postponed
	}
	return transcript.Failed
}
