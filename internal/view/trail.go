package view

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

const trailSeparator = " › "

// Trail writes the rules on the way from the root to z on one line, such as
// "∨R › sym×12 › (node › box)×40". What does not fit is left out of the middle.
// It passes over the path once, and words only what is shown.
func Trail(z tree.Node, room fit.Room) string {
	rules := make([]string, 0, z.Depth()+1)
	for ancestor := range z.BriefLineage() {
		if ancestor.Kind == search.Action {
			rules = append(rules, ancestor.Rule.Base)
		}
	}
	if len(rules) == 0 {
		return room.Clip("root")
	}
	slices.Reverse(rules)
	return elided(runsOf(rules), room)
}

// A run is a cycle of rules, gone round some times.
type run struct {
	cycle []string
	times int
}

func (r run) length() int { return len(r.cycle) * r.times }

func (r run) String() string {
	text := source.Visible(strings.Join(r.cycle, trailSeparator))
	if len(r.cycle) > 1 {
		text = "(" + text + ")"
	}
	if r.times > 1 {
		text += "×" + english.Number(r.times)
	}
	return text
}

func runsOf(rules []string) (runs []run) {
	for len(rules) > 0 {
		first := firstRun(rules)
		runs = append(runs, first)
		rules = rules[first.length():]
	}
	return runs
}

// firstRun returns the longest run that rules begin with.
func firstRun(rules []string) run {
	const longestCycle = 8
	best := run{rules[:1], 1}
	for period := 1; period <= longestCycle && 2*period <= len(rules); period++ {
		if best.length() >= 2*longestCycle {
			break // a longer cycle could only be a multiple of this one
		}
		end := period
		for end < len(rules) && rules[end] == rules[end-period] {
			end++
		}
		candidate := run{rules[:period], end / period}
		if candidate.times > 1 && candidate.length() > best.length() {
			best = candidate
		}
	}
	return best
}

// elided takes runs from both ends in turn, the last first, while they fit.
func elided(runs []run, room fit.Room) string {
	line := func(head, tail int) string {
		var parts []string
		for _, r := range runs[:head] {
			parts = append(parts, r.String())
		}
		if head+tail < len(runs) {
			parts = append(parts, "…")
		}
		for _, r := range runs[len(runs)-tail:] {
			parts = append(parts, r.String())
		}
		return room.Spell(strings.Join(parts, trailSeparator))
	}
	head, tail := 0, 1
	for head+tail < len(runs) {
		headFits := fit.Fits(line(head+1, tail), room.Width)
		switch {
		case headFits && head < tail:
			head++
		case fit.Fits(line(head, tail+1), room.Width):
			tail++
		case headFits:
			head++
		default:
			return room.Clip(line(head, tail))
		}
	}
	return room.Clip(line(head, tail))
}
