package logic

import "slices"

// Unify extends s to the most general substitution that makes a and b equal,
// with the occurs check. Where two variables meet, a rule variable is bound
// before a metavariable, and one in a before one in b. The receiver must be
// empty or itself come from Unify.
func (s Subst) Unify(a, b *Formula) (Subst, bool) {
	u := unifier{subst: s}
	if !u.unify(a, b) {
		return nil, false
	}
	return u.subst, true
}

// A unifier keeps its substitution idempotent: no value holds a bound variable.
type unifier struct {
	subst Subst
	done  map[[2]*Formula]bool // large pairs already made equal
}

func (u *unifier) unify(a, b *Formula) bool {
	if a == nil || b == nil {
		return a == b
	}
	a, b = u.resolve(a), u.resolve(b)
	switch {
	case a == b:
		return true
	case a.holes|b.holes == 0, (a.op == opArg) != (b.op == opArg): // a variable stands for one argument
		return false
	case a.op == OpVar, a.op == OpMeta && b.op != OpVar:
		return u.bind(a, b)
	case b.op == OpVar, b.op == OpMeta:
		return u.bind(b, a)
	case a.op != b.op || a.name != b.name:
		return false
	}
	if min(a.size, b.size) > smallFormula {
		if u.done == nil {
			u.done = map[[2]*Formula]bool{}
		}
		if u.done[[2]*Formula{a, b}] {
			return true
		}
		u.done[[2]*Formula{a, b}] = true
	}
	return u.unify(a.left, b.left) && u.unify(a.right, b.right)
}

func (u *unifier) resolve(f *Formula) *Formula {
	if f.op == OpMeta || f.op == OpVar {
		if value, ok := u.subst.Lookup(f); ok {
			return value
		}
	}
	return f
}

func (u *unifier) bind(variable, value *Formula) bool {
	value = u.subst.Apply(value)
	if value.holes&variable.holes != 0 && slices.Contains(variables([]*Formula{value}, variable.op, variable.holes), variable) {
		return false
	}
	u.subst = u.subst.Then(Subst{{variable, value}})
	return true
}
