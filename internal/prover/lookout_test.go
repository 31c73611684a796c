package prover_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/prover"
)

// pigeonhole is valid, and from ten holes on too hard to decide.
func pigeonhole(holes int) string {
	var pigeons, clashes []string
	for i := range holes + 1 {
		var places []string
		for h := range holes {
			places = append(places, fmt.Sprintf("p%d_%d", i, h))
			for j := range i {
				clashes = append(clashes, fmt.Sprintf("p%d_%d & p%d_%d", i, h, j, h))
			}
		}
		pigeons = append(pigeons, strings.Join(places, " | "))
	}
	return strings.Join(pigeons, ", ") + " |- " + strings.Join(clashes, " | ")
}

// idle has sound rules that always fit, and get nowhere.
const idle = "rule again\n |- A\n ---\n |- A\nrule and_again\n |- A\n ---\n |- A\n"

var errEnough = errors.New("enough steps")

// proveFor stops a search from outside, so that no limit is the user's.
func proveFor(p *prover.Prover, steps int) prover.Outcome {
	return p.Prove(context.Background(), prover.Request{Observe: func(s prover.Step) error {
		if s.After.Steps() == steps {
			return errEnough
		}
		return nil
	}})
}

func TestAFalseGoalIsRefutedAtAFixedStep(t *testing.T) {
	for text, steps := range map[string]int{
		"use nd\nlogic classical\ngoal p -> q, q |- p":        1000,
		idle + "goal " + pigeonhole(11) + " ; p -> q, q |- p": 1000,
		"use paper\ntactic spin = spin\ngoal p":               0,
	} {
		o := proveFor(load(t, text), 3000)
		if o.Verdict != prover.Refuted || o.Steps != steps || o.Model == nil {
			t.Errorf("%.50q: %s after %d steps, want refuted after %d", text, o.Verdict, o.Steps, steps)
		}
	}
}

func TestOtherSearchesGoOn(t *testing.T) {
	for _, text := range []string{
		idle + "goal " + pigeonhole(11),
		"axiom l\n |- t(l(X))\n ---\n |- t(X)\naxiom r\n |- t(r(X))\n ---\n |- t(X)\ngoal |- t(o)",
		"use nd\nset max-steps 1000000\ngoal p -> q, q |- p",
	} {
		if o := proveFor(load(t, text), 2100); !errors.Is(o.Err, errEnough) {
			t.Errorf("%.50q: %s after %d steps", text, o.Verdict, o.Steps)
		}
	}
}

func TestAMomentIsCountedInWork(t *testing.T) {
	ctx, cancel := prover.ForAMoment(t.Context())
	defer cancel()
	looks := 0
	for ctx.Err() == nil {
		looks++
	}
	if looks > 20_000 || !prover.Spent(ctx) {
		t.Errorf("it ended after %d looks, with %v", looks, context.Cause(ctx))
	}
}
