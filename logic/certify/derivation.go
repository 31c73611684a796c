package certify

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

// clipped is how many characters of a sequent an error quotes.
const clipped = 120

// Derivation returns the theorem that a finished derivation proves: d's goal,
// resting on those of its rules that do not follow from the logic.
// Metavariables count as atoms. It fails if a goal is open or does not follow
// from its premises, and takes time in proportion to the lengths of the goals.
func (c *Checker) Derivation(ctx context.Context, d *logic.Derivation) (kernel.Theorem, error) {
	type visit struct {
		node *logic.Derivation
		next int // the first premise not yet proved
	}
	var proved []kernel.Theorem // the premises so far of the nodes on the path
	for path := []visit{{node: d}}; len(path) > 0; {
		if err := ctx.Err(); err != nil {
			return kernel.Theorem{}, err
		}
		at := &path[len(path)-1]
		if at.node == nil {
			return kernel.Theorem{}, errors.New("a derivation is missing")
		}
		if at.next < len(at.node.Premises) {
			at.next++
			path = append(path, visit{node: at.node.Premises[at.next-1]})
			continue
		}
		first := len(proved) - at.next
		theorem, err := c.conclude(ctx, at.node, proved[first:])
		if err != nil {
			return kernel.Theorem{}, err
		}
		proved = append(proved[:first], theorem)
		path = path[:len(path)-1]
	}
	if err := proved[0].Proves(c.logic, d.Goal); err != nil {
		return kernel.Theorem{}, err
	}
	return proved[0], nil
}

// conclude proves d's goal from the theorems of its premises.
func (c *Checker) conclude(ctx context.Context, d *logic.Derivation, premises []kernel.Theorem) (kernel.Theorem, error) {
	switch {
	case d.Open():
		return kernel.Theorem{}, fmt.Errorf("the goal %s is open", d.Goal.Clip(clipped))
	case d.Rule == nil:
		result, err := decide.Decide(ctx, c.logic, d.Goal)
		if err == nil && !result.Valid {
			err = fmt.Errorf("the goal %s is marked as decided, but is false", d.Goal.Clip(clipped))
		}
		return result.Theorem, err
	case len(premises) != len(d.Rule.Premises):
		return kernel.Theorem{}, fmt.Errorf("%s on %s leaves %d goals, not %d", d.Rule.Name, d.Goal.Clip(clipped), len(d.Rule.Premises), len(premises))
	}
	rule, err := c.rule(ctx, d.Rule)
	if err != nil {
		return kernel.Theorem{}, err
	}
	rule = kernel.Substitute(rule, d.Instance)
	if rule.Err() != nil {
		return kernel.Theorem{}, rule.Err()
	}
	cuts := append(make([]kernel.Theorem, 0, len(premises)+2), absurd)
	for i, premise := range premises {
		if f := lacking(d.Premises[i].Goal, d.Instance.ApplySequent(d.Rule.Premises[i])); f != nil {
			return kernel.Theorem{}, fmt.Errorf("%s leaves a goal with %s, not %s", d.Rule.Name, f.Clip(clipped), d.Premises[i].Goal.Clip(clipped))
		}
		cuts = append(cuts, c.pack(d, i, premise))
	}
	theorem := kernel.Cut(d.Goal, append(cuts, rule)...)
	if err := theorem.Err(); err != nil {
		return kernel.Theorem{}, fmt.Errorf("%s does not prove %s: %w", d.Rule.Name, d.Goal.Clip(clipped), err)
	}
	return theorem, nil
}

// lacking returns a formula of premise that goal does not have, or nil. The
// kernel would let that pass if the goal above were true anyway, but a reader
// would be shown a step that the rule does not make.
func lacking(goal, premise logic.Sequent) *logic.Formula {
	for _, f := range premise.Left {
		if !slices.Contains(goal.Left, f) {
			return f
		}
	}
	for _, f := range premise.Right {
		if !slices.Contains(goal.Right, f) {
			return f
		}
	}
	return nil
}

// absurd is ⊥ ⊢. As a first cut it lets later ones have ⊥ on their right,
// which is how an intuitionistic goal writes an empty side.
var absurd = kernel.Elim(logic.False(), 0)

// pack turns the theorem of a premise into a cut for d's goal, on the one
// formula that stands for that premise in [kernel.Statement].
func (c *Checker) pack(d *logic.Derivation, i int, theorem kernel.Theorem) kernel.Theorem {
	premise := d.Rule.Premises[i]
	left, right := len(premise.Left), len(premise.Right)
	carried := d.Rule.CarriesRight(logic.Intuitionistic, i)
	alreadyPacked := left == 0 && right <= 1 || left == 1 && carried
	if alreadyPacked {
		return theorem
	}
	all := d.Instance.Apply(logic.Conjunction(premise.Left...))
	some := d.Instance.Apply(logic.Disjunction(premise.Right...))
	if left > 1 || right > 1 {
		packed := logic.Sequent{Left: d.Goal.Left}
		if left > 0 {
			packed.Left = append(slices.Clip(packed.Left), all)
		}
		if d.Rule.CarriesRight(c.logic, i) {
			packed.Right = d.Goal.Right
		}
		if !carried {
			packed.Right = append(slices.Clip(packed.Right), some)
		}
		cuts := unfold(unfold([]kernel.Theorem{absurd}, kernel.Elim, all, left), kernel.Intro, some, right)
		theorem = kernel.Cut(packed, append(cuts, theorem)...)
	}
	if carried || left == 0 {
		return theorem
	}
	return kernel.Discharge(theorem, logic.Implies(all, some), 1)
}

// unfold appends the cuts that bring the n parts of f to the side that has f.
func unfold(cuts []kernel.Theorem, axiom func(*logic.Formula, int) kernel.Theorem, f *logic.Formula, n int) []kernel.Theorem {
	for ; n > 1; n, f = n-1, f.Right() {
		cuts = append(cuts, axiom(f, 0), axiom(f, 1))
	}
	return cuts
}
