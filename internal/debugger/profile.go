package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
)

// A tally is one line of the profile.
type tally struct {
	name                   string
	steps, failed, inProof int
	took                   time.Duration
}

func (t *tally) add(other tally) {
	t.steps, t.failed, t.inProof, t.took = t.steps+other.steps, t.failed+other.failed, t.inProof+other.inProof, t.took+other.took
}

func (s *Session) profile(ctx context.Context, _ string) (string, error) {
	if s.time.step() == 0 {
		return "", errors.New("no step has been taken yet")
	}
	tallies, total := map[string]*tally{}, tally{name: "all"}
	charge := func(name string, t tally) {
		if tallies[name] == nil {
			tallies[name] = &tally{name: name}
		}
		tallies[name].add(t)
		total.add(t)
	}
	for _, r := range s.time.records[:s.time.step()] {
		if r.result < 0 {
			name, _, _ := prover.SplitName(s.time.names[r.rule])
			charge(name, tally{steps: 1, failed: 1, took: r.took})
		}
	}
	root := s.time.root()
	for z := range root.Walk(func(prover.Zipper) bool { return ctx.Err() == nil }) {
		if z.Kind() == search.Application {
			t := tally{steps: 1, took: s.time.records[z.Step()-1].took}
			if z.Status() == search.Failed {
				t.failed = 1
			}
			charge(prover.RuleName(z), t)
		}
	}
	if root.Status() == search.Proved {
		for z := range root.Walk(inProof) {
			if z.Kind() == search.Application && inProof(z) {
				charge(prover.RuleName(z), tally{inProof: 1})
			}
		}
	}
	byUse := slices.SortedFunc(maps.Values(tallies), func(a, b *tally) int { return cmp.Or(b.steps-a.steps, cmp.Compare(a.name, b.name)) })
	rows := [][]string{{"rule", "steps", "failed", "in proof", "time"}}
	for _, t := range append(byUse, &total) {
		share := "-"
		if total.inProof > 0 {
			share = fmt.Sprintf("%s (%d%%)", english.Number(t.inProof), 100*t.inProof/total.inProof)
		}
		rows = append(rows, []string{source.Visible(t.name), english.Number(t.steps), english.Number(t.failed), share, fmt.Sprintf("%.2f ms", t.took.Seconds()*1000)})
	}
	return s.columns(rows, 1), context.Cause(ctx)
}
