// Package replay makes one search of a log a subject of the debugger.
package replay

import (
	"context"
	"hash/maphash"
	"math"
	"strconv"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/logs/transcript"
	"github.com/zippy/zippy/internal/tree"
)

// Start returns a finished transcript as a search at step 0. Its rules give the
// recorded results, and its strategy takes them in the recorded order. It is
// exhaustive, since a prover may go back into a goal that it has solved, and it
// stops after the last recorded step, so that what was never tried stays open.
func Start(s *transcript.Search) tree.Search {
	space := search.Space[*transcript.Goal]{Rules: rulesFor, Same: repeats}
	options := search.Options[*transcript.Goal]{Strategy: recordedOrder, Exhaustive: true, MaxSteps: len(s.Steps)}
	return language.Search(search.New(s.Root.Subgoals, space, options))
}

// tried holds, on a rule and its action, the try that it replays.
var tried = search.NewField[*transcript.Try]()

// untried keeps a goal open. No step runs it.
var untried = &search.Rule[*transcript.Goal]{Name: "untried", Action: pastTheEnd}

func pastTheEnd(_ context.Context, at search.Zipper[*transcript.Goal]) (search.Zipper[*transcript.Goal], error) {
	return at, search.ErrNoAction
}

// numberSign parts a rule's name from the number that tells its tries on one goal apart.
const numberSign = "\x00"

func rulesFor(g *transcript.Goal) []*search.Rule[*transcript.Goal] {
	rules := make([]*search.Rule[*transcript.Goal], 0, len(g.Tries)+1)
	uses := map[string]int{}
	for _, t := range g.Tries {
		rule := &search.Rule[*transcript.Goal]{Name: t.Rule, Action: replayOf(t), Data: tried.Set(search.Data{}, t)}
		uses[t.Rule]++
		if uses[t.Rule] > 1 {
			rule.Name += numberSign + strconv.Itoa(uses[t.Rule])
		}
		if t.Probability > 0 {
			rule.Cost = search.Percent(100 * t.Probability)
		}
		rules = append(rules, rule)
	}
	if g.End == transcript.Unfinished {
		rules = append(rules, untried)
	}
	return rules
}

func replayOf(t *transcript.Try) search.ActionFunc[*transcript.Goal] {
	return func(_ context.Context, at search.Zipper[*transcript.Goal]) (search.Zipper[*transcript.Goal], error) {
		switch t.Kind {
		case transcript.Refused:
			return at, nil
		case transcript.GaveUp:
			return at.GiveUp(search.DepthLimit), nil
		}
		return at.Attach(search.Result[*transcript.Goal]{Goals: t.Subgoals}), nil
	}
}

func recordedOrder(c search.Candidate[*transcript.Goal]) search.Rank {
	if t := tried.Get(c.Data); t != nil {
		return search.Rank{Major: int64(t.Step())}
	}
	return search.Rank{Major: math.MaxInt32}
}

func repeats(a, b *transcript.Goal) bool {
	return a.Kind == transcript.Printed && b.Kind == transcript.Printed && a.Identity() == b.Identity()
}

var language = &tree.Language[*transcript.Goal]{
	Goal: func(g *transcript.Goal) tree.Goal { return goal{tree.Text{Written: g.Text, Metas: g.Unknowns}, g} },
	Unranked: func(r *search.Rule[*transcript.Goal]) bool {
		t := tried.Get(r.Data)
		return t == nil || t.Probability == 0
	},
	Base: func(name string) string {
		base, _, _ := strings.Cut(name, numberSign)
		return base
	},
}

// A goal is a log's goal as a [tree.Goal].
type goal struct {
	tree.Text
	logged *transcript.Goal
}

var keySeed = maphash.MakeSeed()

// Key makes a goal whose text cannot be trusted differ from every other.
func (g goal) Key() uint64 {
	if g.logged.Kind != transcript.Printed {
		return maphash.Comparable(keySeed, g.logged)
	}
	return maphash.String(keySeed, g.logged.Identity())
}
