// Package logic defines propositional formulas, sequents, rules, derivations
// and models, with substitution and unification. It decides nothing: verdicts
// come from package kernel.
package logic

import (
	"iter"
	"math"
)

// Logic selects which sequents are theorems.
type Logic uint8

// The two logics.
const (
	Classical Logic = iota
	Intuitionistic
)

// String returns "classical" or "intuitionistic".
func (l Logic) String() string {
	if l == Intuitionistic {
		return "intuitionistic"
	}
	return "classical"
}

// Op is the outermost symbol of a formula.
type Op uint8

// There is no symbol for negation: ¬A is A → ⊥, and is printed as ¬A.
const (
	OpAtom Op = iota // a name, perhaps with arguments
	OpMeta           // ?X: a hole in a goal that a search may fill
	OpVar            // a variable of a rule
	OpTrue
	OpFalse
	OpAnd
	OpOr
	OpImplies
	OpIff
	opArg // the comma between arguments
)

// Binary reports whether op is a connective with two operands.
func (op Op) Binary() bool { return op >= OpAnd && op <= OpIff }

// A Formula is immutable and hash-consed: two formulas are equal exactly when
// their pointers are. An atom's arguments are formulas too. Formulas may be
// made and shared by any number of goroutines.
type Formula struct {
	op    Op
	holes holes
	size  uint32
	hash  uint64
	name  string
	// An atom keeps its arguments in right, joined by opArg as if it were a
	// connective, so that substitution and unification see only binary nodes.
	left, right *Formula
}

// holes records which kinds of variable occur in a formula.
type holes uint8

const (
	hasMeta holes = 1 << iota
	hasVar
)

var (
	top    = intern(OpTrue, "", nil, nil)
	bottom = intern(OpFalse, "", nil, nil)
)

// True returns ⊤.
func True() *Formula { return top }

// False returns ⊥.
func False() *Formula { return bottom }

// Atom returns the atom with this name and these arguments.
func Atom(name string, args ...*Formula) *Formula {
	return intern(OpAtom, name, nil, join(func(arg, rest *Formula) *Formula { return intern(opArg, "", arg, rest) }, nil, args))
}

// Meta returns the metavariable ?name.
func Meta(name string) *Formula { return intern(OpMeta, name, nil, nil) }

// Var returns the rule variable with this name.
func Var(name string) *Formula { return intern(OpVar, name, nil, nil) }

// Not returns ¬a, which is a → ⊥.
func Not(a *Formula) *Formula { return Implies(a, bottom) }

// And returns a ∧ b.
func And(a, b *Formula) *Formula { return intern(OpAnd, "", a, b) }

// Or returns a ∨ b.
func Or(a, b *Formula) *Formula { return intern(OpOr, "", a, b) }

// Implies returns a → b.
func Implies(a, b *Formula) *Formula { return intern(OpImplies, "", a, b) }

// Iff returns a ↔ b.
func Iff(a, b *Formula) *Formula { return intern(OpIff, "", a, b) }

// Conjunction joins fs with ∧, grouped to the right. Of nothing it is ⊤.
func Conjunction(fs ...*Formula) *Formula { return join(And, top, fs) }

// Disjunction joins fs with ∨, grouped to the right. Of nothing it is ⊥.
func Disjunction(fs ...*Formula) *Formula { return join(Or, bottom, fs) }

func join(with func(a, b *Formula) *Formula, unit *Formula, fs []*Formula) *Formula {
	if len(fs) == 0 {
		return unit
	}
	f := fs[len(fs)-1]
	for i := len(fs) - 2; i >= 0; i-- {
		f = with(fs[i], f)
	}
	return f
}

// Op returns the outermost symbol of f.
func (f *Formula) Op() Op { return f.op }

// Name returns the name of an atom or a variable, without a question mark.
func (f *Formula) Name() string { return f.name }

// Left returns the first operand of a binary connective, and otherwise nil.
func (f *Formula) Left() *Formula { return f.left }

// Right returns the second operand of a binary connective, and otherwise nil.
func (f *Formula) Right() *Formula {
	if f.op == OpAtom {
		return nil
	}
	return f.right
}

// Args returns the arguments of an atom.
func (f *Formula) Args() []*Formula {
	if f.op != OpAtom || f.right == nil {
		return nil
	}
	var args []*Formula
	rest := f.right
	for ; rest.op == opArg; rest = rest.right {
		args = append(args, rest.left)
	}
	return append(args, rest)
}

// Negated returns A if f is ¬A.
func (f *Formula) Negated() (*Formula, bool) {
	if f.op == OpImplies && f.right == bottom {
		return f.left, true
	}
	return nil, false
}

// Atomic reports whether a model gives f its value directly: atoms do, and so
// do variables of both kinds, which the logic treats as atoms.
func (f *Formula) Atomic() bool { return f.op <= OpVar }

// HasMeta reports, in constant time, whether a metavariable occurs in f.
func (f *Formula) HasMeta() bool { return f.holes&hasMeta != 0 }

// HasVar reports, in constant time, whether a rule variable occurs in f.
func (f *Formula) HasVar() bool { return f.holes&hasVar != 0 }

// Size is the number of symbols in f when written out, up to math.MaxInt32.
// Sharing can make it exponential in the memory that f takes.
func (f *Formula) Size() int { return int(min(f.size, math.MaxInt32)) }

// Hash depends on the structure of f alone, so it is the same in every run.
func (f *Formula) Hash() uint64 { return f.hash }

// Subformulas yields each distinct subformula of fs once: operands before
// their connective, left before right. It does not look inside atoms.
func Subformulas(fs ...*Formula) iter.Seq[*Formula] {
	return func(yield func(*Formula) bool) {
		walk(fs, func(f *Formula) bool { return f.op.Binary() }, yield)
	}
}

// Atoms returns the atomic subformulas of fs in order of first appearance.
func Atoms(fs ...*Formula) []*Formula {
	var atoms []*Formula
	for f := range Subformulas(fs...) {
		if f.Atomic() {
			atoms = append(atoms, f)
		}
	}
	return atoms
}

// Metas returns the metavariables of fs in order of first appearance.
func Metas(fs ...*Formula) []*Formula { return variables(fs, OpMeta, hasMeta) }

// Vars returns the rule variables of fs in order of first appearance.
func Vars(fs ...*Formula) []*Formula { return variables(fs, OpVar, hasVar) }

func variables(fs []*Formula, op Op, kind holes) []*Formula {
	var holders, found []*Formula
	for _, f := range fs {
		if f.holes&kind != 0 {
			holders = append(holders, f)
		}
	}
	if holders == nil {
		return nil
	}
	walk(holders, func(f *Formula) bool { return f.holes&kind != 0 }, func(f *Formula) bool {
		if f.op == op {
			found = append(found, f)
		}
		return true
	})
	return found
}

// walk visits each distinct node once, in postorder, entering those that
// enter accepts. It keeps its own stack, so depth costs no recursion.
func walk(roots []*Formula, enter, visit func(*Formula) bool) {
	type frame struct {
		f       *Formula
		entered bool
	}
	seen := map[*Formula]bool{}
	var stack []frame
	for _, root := range roots {
		stack = append(stack, frame{f: root})
		for len(stack) > 0 {
			at := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			switch {
			case at.f == nil || seen[at.f]:
			case !at.entered && enter(at.f):
				stack = append(stack, frame{at.f, true}, frame{f: at.f.right}, frame{f: at.f.left})
			default:
				seen[at.f] = true
				if !visit(at.f) {
					return
				}
			}
		}
	}
}
