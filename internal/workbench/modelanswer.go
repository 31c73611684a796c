package workbench

import (
	"context"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/fitch"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/logic"
)

// ModelAnswer returns the search that following hints makes, if the format is
// one to show a class and the rules are a textbook's. That proof is short, where
// the search's first one may wander. It returns nil if hints do not reach a proof.
func ModelAnswer(ctx context.Context, p *prover.Prover, format string) *prover.Search {
	const mostSteps = 5000
	forAClass := slices.Contains([]string{"fitch", "fitch-latex", "latex"}, format)
	if !forAClass || p.Style() != fitch.Forward || p.Options.Exhaustive {
		return nil
	}
	guide := prover.NewGuide(prover.NewOracle(p))
	at := sequents.Node(p.Start().Root())
	for range mostSteps {
		step, ok := takeHint(ctx, p, guide, tree.NextUnproved(at))
		if !ok {
			return nil
		}
		if step.After.Root().Status() == search.Proved {
			proved := tree.Typed[logic.Sequent](step.After)
			return &proved
		}
		at = step.Application
	}
	return nil
}

func takeHint(ctx context.Context, p *prover.Prover, guide *prover.Guide, cluster tree.Node) (tree.Step, bool) {
	if cluster.Kind() != search.Cluster {
		return tree.Step{}, false
	}
	ctx, cancel := prover.ForAMoment(ctx)
	defer cancel()
	outlook, err := guide.Ask(ctx, Typed(cluster).Goals()...)
	if err != nil || outlook == prover.Hopeless {
		return tree.Step{}, false
	}
	move, err := guide.Hint(ctx, p, Typed(cluster))
	if err != nil {
		return tree.Step{}, false
	}
	step, err := sequents.Node(p.ByHand().Offer(Typed(cluster), move)).Apply(ctx)
	return step, err == nil && step.Application != nil
}
