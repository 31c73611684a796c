package debugger

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/progress"
	"github.com/zippy/zippy/internal/settings"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
)

// A tally is one line of the profile.
type tally struct {
	name                   string
	steps, failed, inProof int
	took                   time.Duration
}

// tallies has a tally for each rule.
type tallies map[string]*tally

func (ts tallies) of(rule string) *tally {
	if ts[rule] == nil {
		ts[rule] = &tally{name: rule}
	}
	return ts[rule]
}

func (t *tally) addStep(r timeline.Record, failed bool) {
	t.steps++
	t.took += r.Took
	if failed {
		t.failed++
	}
}

func (ts tallies) total() *tally {
	total := &tally{name: "all"}
	for _, t := range ts {
		total.steps += t.steps
		total.failed += t.failed
		total.inProof += t.inProof
		total.took += t.took
	}
	return total
}

func tallyRules(ctx context.Context, t *timeline.Timeline) tallies {
	ts := tallies{}
	records := t.Log.Records[:t.Step()]
	counted := make([]bool, len(records))
	root := t.Root()
	counting := progress.Share(ctx, "counting", t.Now().Nodes())
	visited := 0
	for n := range root.Walk(func(tree.Node) bool { return ctx.Err() == nil }) {
		visited++
		counting.Reach(visited)
		if n.Kind() == search.Application && records[n.Step()-1].Made(n) {
			ts.of(n.Name()).addStep(records[n.Step()-1], n.Status() == search.Failed)
			counted[n.Step()-1] = true
		}
	}
	for i, r := range records {
		if !counted[i] {
			ts.of(t.Log.Rules[r.Rule].Base).addStep(r, !r.Applied()) // a result that was removed has not failed
		}
	}
	if root.Status() == search.Proved {
		for n := range root.Walk(tree.InProof) {
			if n.Kind() == search.Application && tree.InProof(n) {
				ts.of(n.Name()).inProof++
			}
		}
	}
	return ts
}

func profile(ctx context.Context, s *Session, _ string) (string, error) {
	if s.Time.Step() == 0 {
		return "", errors.New("no step has been taken yet")
	}
	var ts tallies
	var busiest []diagnose.Workload
	err := s.WithinMemory(ctx, func(ctx context.Context) (err error) {
		ts = tallyRules(ctx, s.Time)
		busiest, err = diagnose.Busiest(ctx, s.Time.Setup(), s.Time.Root())
		return err
	})
	if err != nil {
		return "", err
	}
	total := ts.total()
	mostUsedFirst := func(a, b *tally) int { return cmp.Or(b.steps-a.steps, cmp.Compare(a.name, b.name)) }
	rows := [][]string{{"rule", "steps", "failed", "in proof", "time"}}
	for _, t := range append(slices.SortedFunc(maps.Values(ts), mostUsedFirst), total) {
		share := "-"
		if total.inProof > 0 {
			share = fmt.Sprintf("%s (%d%%)", english.Number(t.inProof), 100*t.inProof/total.inProof)
		}
		took := fmt.Sprintf("%.2f ms", t.took.Seconds()*1000)
		rows = append(rows, []string{source.Visible(t.name), english.Number(t.steps), english.Number(t.failed), share, took})
	}
	if s.Time.Setup().Options().Strategy == settings.Recorded {
		for i, row := range rows {
			rows[i] = row[:len(row)-1] // the time of a replay says nothing of the prover
		}
	}
	return s.Text.Table(rows, 1) + busiestTable(busiest, s.Text), nil
}

// busiestTable is to follow the table of rules.
func busiestTable(busiest []diagnose.Workload, room fit.Room) string {
	if len(busiest) == 0 {
		return ""
	}
	const numbersWidth = 32
	goalRoom := room.Of(room.Width - numbersWidth)
	rows := [][]string{{"goal", "times", "steps", "first node"}}
	for _, w := range busiest {
		rows = append(rows, []string{goalRoom.Clip(source.Visible(w.Goal)), english.Number(w.Times), english.Number(w.Steps), strconv.Itoa(w.Node)})
	}
	return "\n\n" + room.Table(rows, 1)
}
