package certify

import (
	"slices"
	"strconv"

	"github.com/zippy/zippy/logic"
)

// concrete gives each variable of r, in the order of [logic.Rule.Vars], an atom
// that r does not mention: p, q, r for formulas and a, b, c for arguments.
func concrete(r *logic.Rule) logic.Subst {
	terms := arguments(r)
	taken := map[string]bool{}
	for _, f := range slices.Concat(atoms(r), terms) {
		if f.Op() == logic.OpAtom {
			taken[f.Name()] = true
		}
	}
	var instance logic.Subst
	for _, v := range r.Vars() {
		letters := "pqrstu"
		if slices.Contains(terms, v) {
			letters = "abcde"
		}
		name := letters[:1]
		for i := 1; taken[name]; i++ {
			name = string(letters[i%len(letters)])
			if i >= len(letters) {
				name += strconv.Itoa(i / len(letters))
			}
		}
		taken[name] = true
		instance = append(instance, logic.Binding{Variable: v, Value: logic.Atom(name)})
	}
	return instance
}

func atoms(r *logic.Rule) []*logic.Formula {
	fs := r.Conclusion.Formulas()
	for _, premise := range r.Premises {
		fs = append(fs, premise.Formulas()...)
	}
	return logic.Atoms(fs...)
}

// arguments lists, once each, everything that occurs inside an atom of r.
func arguments(r *logic.Rule) []*logic.Formula {
	var found []*logic.Formula
	seen := map[*logic.Formula]bool{}
	for todo := atoms(r); len(todo) > 0; todo = todo[1:] {
		for f := range logic.Subformulas(todo[0].Args()...) {
			if !seen[f] {
				seen[f] = true
				found = append(found, f)
				todo = append(todo, f)
			}
		}
	}
	return found
}
