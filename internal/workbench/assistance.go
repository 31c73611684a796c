package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
)

// unassistedTable serves a sheet that has "set assistance off".
var unassistedTable = sync.OnceValue(func() *debugger.Table { return withoutAssistance(table) })

var errAssistanceFixed = errors.New(`only the sheet sets assistance, with a line "set assistance off"`)

func refusal(what string) error {
	return fmt.Errorf("this sheet has assistance off, so %s; apply a rule, or refute the goal", what)
}

// withoutAssistance returns a copy of a table in which nothing gives an answer away.
func withoutAssistance(full *debugger.Table) *debugger.Table {
	const noSearch = "the search does not run"
	t := *full
	t.Groups = slices.Clone(t.Groups)
	for i := range t.Groups {
		t.Groups[i].Commands = slices.Clone(t.Groups[i].Commands)
	}
	// withhold lets a command run only where harmless, which may be nil, says so.
	withhold := func(name, what string, harmless func(*debugger.Session, string) bool) {
		c := t.Command(name)
		run := c.Run
		c.Withheld = true
		c.Run = func(ctx context.Context, s *debugger.Session, arg string) (string, error) {
			if harmless != nil && harmless(s, arg) {
				return run(ctx, s, arg)
			}
			return "", refusal(what)
		}
	}
	withhold("hint", "there are no hints", nil)
	withhold("dead-ends", "dead ends are not marked", nil)
	withhold("model", "no countermodel is shown", func(s *debugger.Session, _ string) bool { return benchOf(s.Work).claim != nil })
	withhold("continue", noSearch, nil)
	withhold("compare", noSearch, nil)
	withhold("diagnose", noSearch, nil)
	withhold("step", noSearch, func(s *debugger.Session, arg string) bool {
		n, err := debugger.Count(arg)
		return err != nil || n <= s.Time.End()-s.Time.Step()
	})
	withhold("goto", noSearch, func(s *debugger.Session, arg string) bool {
		n, err := debugger.Number(arg)
		return err != nil || n <= s.Time.End()
	})
	t.Command("goto").Withheld = false // it still serves to go back
	t.FirstKeys = []fit.Pair{
		{Term: "enter u", Text: "apply a rule; undo it"},
		{Term: "X", Text: "refute the goal with a countermodel"},
		{Term: "p v", Text: "see the proof; change the view"},
		{Term: "G S", Text: "choose a goal; save them all"},
		{Term: ": q", Text: "type a command; quit"},
	}
	return &t
}

// Permit refuses a tactic that would do the work of an unassisted sheet.
func (b *bench) Permit(action tree.Node) error { return b.permit(action.Rule().Base) }

// admit sees what follows "apply" before the rule is tried, since whether decide fits a goal is itself the answer.
func (b *bench) admit(w *debugger.Work, arg string) error {
	word, _ := debugger.CutWord(arg)
	typed, _, _ := strings.Cut(word, "#")
	entry, err := b.first.Resolve(typed)
	if arg == "" || err != nil {
		return nil // apply has the words for that
	}
	name := b.first.Entries[entry].Name
	if err := b.permit(name); err != nil {
		return err
	}
	b.ranDecide = b.ranDecide || powersOf(b.first, name).decides && !finished(w)
	return nil
}

func (b *bench) permit(name string) error {
	if !b.file.Unassisted {
		return nil
	}
	switch powers := powersOf(b.first, name); {
	case powers.decides:
		return refusal("the decision procedure does not run")
	case powers.searches:
		return refusal(source.Visible(name) + ", which searches, does not run")
	}
	return nil
}

// unassistedVerdict is that of a search that has no proof. It does not say whether the goal is true.
func (s setup) unassistedVerdict(root tree.Node) verdict {
	state := prover.Searching
	if root.Pending() == 0 {
		state = prover.Stuck
	}
	return verdict{prover: s.prover, outcome: prover.Outcome{Verdict: state}}
}

func namesAssistance(option string) bool { return strings.EqualFold(option, problem.Assistance) }
