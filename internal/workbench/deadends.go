package workbench

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

const (
	signProvable = "⊨"
	signHopeless = "⊭"
	signBlunder  = "!"
)

// deadEnds is the overlay that marks goals as provable or hopeless.
type deadEnds struct{ oracle *prover.Oracle }

func (d deadEnds) Sign(n tree.Node) string {
	outlook, _ := d.oracle.Known(Typed(n).Goals()...)
	isAction := n.Kind() == search.Action
	switch {
	case isAction && outlook != prover.Hopeless:
		for _, goals := range questions(n)[1:] {
			if after, _ := d.oracle.Known(goals...); after == prover.Hopeless {
				return signBlunder
			}
		}
	case isAction || n.Goals().Len() == 0:
	case outlook == prover.Hopeless:
		return signHopeless
	case outlook == prover.Provable:
		return signProvable
	}
	return ""
}

// questions returns the goals that the oracle must know for n's sign: n's own,
// and for an action those of its first results.
func questions(n tree.Node) [][]logic.Sequent {
	const mostResults = 8
	asked := [][]logic.Sequent{Typed(n).Goals()}
	if n.Kind() == search.Action {
		for result := range tree.Results(n, mostResults) {
			asked = append(asked, Typed(result).Goals())
		}
	}
	return asked
}

func (d deadEnds) Ask(ctx context.Context, n tree.Node) error {
	for _, goals := range questions(n) {
		if _, err := d.oracle.Ask(ctx, goals...); err != nil {
			return err
		}
	}
	return nil
}

// Summary says what share of the steps went into hopeless branches.
func (d deadEnds) Summary(ctx context.Context, root tree.Node) (string, error) {
	if sound, err := d.oracle.Sound(ctx); err != nil || !sound {
		return "with assumed rules, no goal is known to be hopeless", err
	}
	steps := Typed(root).Search().Steps()
	wasted, err := d.oracle.Wasted(ctx, Typed(root))
	return fmt.Sprintf("%s of %s (%d%%) went into dead ends", english.Number(wasted), english.Count(steps, "step"), 100*wasted/max(steps, 1)), err
}

func showDeadEnds(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	const key = signProvable + " provable, " + signHopeless + " hopeless, " + signBlunder + " the step that made it so"
	on := s.Look.Overlay
	output, err := debugger.Toggle(&on, arg, key, "dead ends are no longer marked")
	if err != nil {
		return "", err
	}
	if on && !s.Screen { // the explorer works this out in the background
		ctx, cancel := patiently(ctx, s)
		defer cancel()
		share, err := benchOf(s.Work).Overlay().Summary(ctx, s.Time.Root())
		if err != nil && prover.Spent(ctx) {
			share = "the dead ends could not all be found in a moment; " + moreTime
		} else if err != nil {
			return "", err
		}
		output = fit.Stack(output, share)
	}
	s.Look.Overlay = on
	return output, nil
}
