package logic

import "slices"

// A Binding gives a value to a metavariable or a rule variable.
type Binding struct {
	Variable, Value *Formula
}

// A Subst replaces variables, all at once. It is never changed in place, and
// its zero value replaces nothing.
type Subst []Binding

// Lookup returns the value of a variable.
func (s Subst) Lookup(variable *Formula) (*Formula, bool) {
	for _, b := range s {
		if b.Variable == variable {
			return b.Value, true
		}
	}
	return nil, false
}

// Apply returns f with its variables replaced, inside arguments too.
func (s Subst) Apply(f *Formula) *Formula {
	r := s.replacer()
	return r.apply(f)
}

// ApplySequent applies s to every formula of q. Formulas that become equal merge.
func (s Subst) ApplySequent(q Sequent) Sequent {
	r := s.replacer()
	return Sequent{r.side(q.Left), r.side(q.Right)}
}

// Then returns the substitution that has the effect of s followed by t.
func (s Subst) Then(t Subst) Subst {
	r := t.replacer()
	both := make(Subst, 0, len(s)+len(t))
	for _, b := range s {
		both = append(both, Binding{b.Variable, r.apply(b.Value)})
	}
	for _, b := range t {
		if _, shadowed := s.Lookup(b.Variable); !shadowed {
			both = append(both, b)
		}
	}
	return both
}

// smallFormula is the size up to which visiting a shared part twice costs less
// than remembering it.
const smallFormula = 32

type replacer struct {
	subst Subst
	kinds holes // the kinds of variable that subst binds
	done  map[*Formula]*Formula
}

func (s Subst) replacer() replacer {
	r := replacer{subst: s}
	for _, b := range s {
		r.kinds |= b.Variable.holes
	}
	return r
}

func (r *replacer) apply(f *Formula) *Formula {
	if f == nil || f.holes&r.kinds == 0 {
		return f
	}
	if f.op == OpMeta || f.op == OpVar {
		if value, ok := r.subst.Lookup(f); ok {
			return value
		}
		return f
	}
	if g, ok := r.done[f]; ok {
		return g
	}
	g := f
	left, right := r.apply(f.left), r.apply(f.right)
	if left != f.left || right != f.right {
		g = intern(f.op, f.name, left, right)
	}
	if f.size > smallFormula {
		if r.done == nil {
			r.done = map[*Formula]*Formula{}
		}
		r.done[f] = g
	}
	return g
}

// side returns fs itself if nothing in it changes.
func (r *replacer) side(fs []*Formula) []*Formula {
	var out []*Formula
	for i, f := range fs {
		if g := r.apply(f); g != f {
			if out == nil {
				out = slices.Clone(fs)
			}
			out[i] = g
		}
	}
	if out == nil {
		return fs
	}
	return distinct(out)
}
