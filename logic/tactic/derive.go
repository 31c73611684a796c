package tactic

import (
	"iter"
	"math"
	"slices"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/logic"
)

// A Proof is one derivation for each goal of a goal state, with every binding
// applied. Its derivations have open leaves where the work is unfinished.
type Proof struct {
	Derivations []*logic.Derivation
	// Bindings gives values to those metavariables of the goal state that got one.
	Bindings logic.Subst
}

// Best reads the work done below a goal state as a proof. Under each cluster it
// takes the first proved application or, failing that, a promising one, or the
// newest that has not failed, or the newest of all if the cluster has.
func Best(state Zipper) Proof { return derive(state, Taken) }

// Taken returns the application under the focused cluster that [Best] takes.
func Taken(cluster Zipper) (best Zipper, found bool) { return cluster.Taken() }

func provedApplications(cluster Zipper) iter.Seq[Zipper] {
	return func(yield func(Zipper) bool) {
		for action := range cluster.Children() {
			if action.Status() != search.Proved {
				continue
			}
			for application := range action.Children() {
				if application.Status() == search.Proved && !yield(application) {
					return
				}
			}
		}
	}
}

// Proofs yields every finished proof below a goal state. There can be very
// many: see [CountProofs].
func Proofs(state Zipper) iter.Seq[Proof] {
	// The choices form an odometer, with a digit for each cluster in the order
	// they are met. Turning one digit changes which clusters come after it.
	type digit struct{ value, base int }
	return func(yield func(Proof) bool) {
		var digits []digit
		for more := state.Status() == search.Proved; more; {
			met := 0
			proof := derive(state, func(cluster Zipper) (Zipper, bool) {
				options := slices.Collect(provedApplications(cluster))
				met++
				if met > len(digits) {
					digits = append(digits, digit{0, len(options)})
				}
				return options[digits[met-1].value], true
			})
			for len(digits) > 0 && digits[len(digits)-1].value+1 == digits[len(digits)-1].base {
				digits = digits[:len(digits)-1]
			}
			more = yield(proof) && len(digits) > 0
			if more {
				digits[len(digits)-1].value++
			}
		}
	}
}

// CountProofs counts the finished proofs at or below a node, up to math.MaxInt32.
func CountProofs(z Zipper) int {
	if z.Status() != search.Proved {
		return 0
	}
	count := 0
	if z.Kind() == search.State {
		count = 1
	}
	for child := range z.Children() {
		n := int64(count)
		if z.Kind() == search.State {
			n *= int64(CountProofs(child))
		} else {
			n += int64(CountProofs(child))
		}
		count = int(min(n, math.MaxInt32))
	}
	return count
}

// derive follows one application under each cluster, as choose says.
func derive(root Zipper, choose func(cluster Zipper) (Zipper, bool)) Proof {
	return deriveNoting(root, nil, choose)
}

// deriveNoting is derive that fills in origins, unless that is nil.
func deriveNoting(root Zipper, origins map[*logic.Derivation]Origin, choose func(cluster Zipper) (Zipper, bool)) Proof {
	note := func(d *logic.Derivation, origin Origin) {
		if origins != nil {
			origins[d] = origin
		}
	}
	type pending struct {
		state  Zipper
		leaves []*logic.Derivation // one for each of the state's goals
	}
	var all []*logic.Derivation
	leavesFor := func(goals []logic.Sequent) []*logic.Derivation {
		for _, goal := range goals {
			all = append(all, &logic.Derivation{Goal: goal})
		}
		return slices.Clone(all[len(all)-len(goals):])
	}
	r := resolver{}
	proof := Proof{Derivations: leavesFor(root.Goals())}
	for work := []pending{{root, proof.Derivations}}; len(work) > 0; {
		at := work[len(work)-1]
		work = work[:len(work)-1]
		for cluster := range at.state.Children() {
			leaves := make([]*logic.Derivation, len(cluster.Goals()))
			for i := range leaves {
				leaves[i] = at.leaves[cluster.Place(i)]
				note(leaves[i], Origin{cluster, i})
			}
			application, ok := choose(cluster)
			if !ok {
				continue
			}
			_, target := application.Target()
			for _, in := range Inferences(application) {
				place := target + in.place
				d := leaves[place]
				note(d, Origin{Node: application})
				d.Rule = in.Rule
				d.Instance = in.Instance
				d.Decided = in.Rule == nil
				d.Premises = leavesFor(in.Subgoals)
				leaves = slices.Replace(leaves, place, place+1, d.Premises...)
				r.bind(in.Bindings)
			}
			if state, _ := application.Down(); len(leaves) == len(state.Goals()) {
				work = append(work, pending{state, leaves})
				continue
			}
			for _, d := range leaves { // no cluster holds them
				note(d, Origin{Node: application})
			}
		}
	}
	if r.values != nil {
		proof.Bindings = r.finish(root.Goals(), all)
	}
	return proof
}

// A resolver applies all the bindings of a proof. A value may hold
// metavariables that were bound later; names are unique, so one table serves.
type resolver struct {
	values, done map[*logic.Formula]*logic.Formula
}

func (r *resolver) bind(bindings logic.Subst) {
	for _, b := range bindings {
		if r.values == nil {
			r.values = map[*logic.Formula]*logic.Formula{}
			r.done = map[*logic.Formula]*logic.Formula{}
		}
		r.values[b.Variable] = b.Value
	}
}

// finish rewrites the derivations and returns the bindings of the goals' own metavariables.
func (r *resolver) finish(goals []logic.Sequent, derivations []*logic.Derivation) logic.Subst {
	for _, d := range derivations {
		d.Goal = logic.NewSequent(r.all(d.Goal.Left), r.all(d.Goal.Right))
		d.Instance = slices.Clone(d.Instance)
		for i, b := range d.Instance {
			d.Instance[i].Value = r.resolve(b.Value)
		}
	}
	var formulas []*logic.Formula
	for _, goal := range goals {
		formulas = append(formulas, goal.Formulas()...)
	}
	var own logic.Subst
	for _, meta := range logic.Metas(formulas...) {
		if value := r.resolve(meta); value != meta {
			own = append(own, logic.Binding{Variable: meta, Value: value})
		}
	}
	return own
}

func (r *resolver) all(fs []*logic.Formula) []*logic.Formula {
	out := make([]*logic.Formula, len(fs))
	for i, f := range fs {
		out[i] = r.resolve(f)
	}
	return out
}

func (r *resolver) resolve(f *logic.Formula) *logic.Formula {
	if !f.HasMeta() {
		return f
	}
	if g, ok := r.done[f]; ok {
		return g
	}
	g := f
	parts := r.all(operands(f))
	switch f.Op() {
	case logic.OpAtom:
		g = logic.Atom(f.Name(), parts...)
	case logic.OpAnd:
		g = logic.And(parts[0], parts[1])
	case logic.OpOr:
		g = logic.Or(parts[0], parts[1])
	case logic.OpImplies:
		g = logic.Implies(parts[0], parts[1])
	case logic.OpIff:
		g = logic.Iff(parts[0], parts[1])
	default:
		if value, ok := r.values[f]; ok {
			g = r.resolve(value)
		}
	}
	r.done[f] = g
	return g
}
