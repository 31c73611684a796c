package bench

import (
	"context"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/zippy/zippy/internal/logictest"
	"github.com/zippy/zippy/internal/problem"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
	"github.com/zippy/zippy/logic/kernel"
)

var logics = []logic.Logic{logic.Intuitionistic, logic.Classical}

// read returns the goal of a corpus file.
func read(tb testing.TB, l logic.Logic, f logictest.CorpusFile) logic.Sequent {
	tb.Helper()
	in, err := problem.Open(f.Path, nil)
	if err != nil {
		tb.Fatal(err)
	}
	file, err := problem.Load(in, []problem.Setting{{Name: "logic", Value: l.String()}})
	if err != nil {
		tb.Fatal(err)
	}
	if err := file.Goals[0].Err; err != nil {
		tb.Fatal(err)
	}
	return file.Goals[0].Sequents[0]
}

// verdict decides goal, and has the kernel confirm the answer.
func verdict(ctx context.Context, l logic.Logic, goal logic.Sequent) (valid bool, err error) {
	result, err := decide.Decide(ctx, l, goal)
	switch {
	case err != nil:
		return false, err
	case result.Valid:
		return true, result.Theorem.ProvesOutright(l, goal)
	}
	return false, kernel.Refutes(l, result.Model, goal)
}

// family splits a name such as SYJ202+1.008.p. A textbook problem has size 0.
func family(f logictest.CorpusFile) (name string, size int) {
	if f.Textbook() {
		return f.Name, 0
	}
	parts := strings.Split(f.Name, ".")
	size, _ = strconv.Atoi(parts[1])
	return parts[0], size
}

// holes returns the size of a valid pigeonhole problem, and 0 for any other. A
// proof by resolution is exponential in it.
func holes(l logic.Logic, f logictest.CorpusFile) int {
	if name, size := family(f); f.Valid[l] && (name == "SYJ202+1" || name == "SYJ208+1") {
		return size
	}
	return 0
}

// disguise renames the atoms of goal and shuffles its hypotheses.
func disguise(goal logic.Sequent, seed uint64) logic.Sequent {
	random := rand.New(rand.NewPCG(seed, 0))
	atoms, renamed := logic.Atoms(goal.Formulas()...), map[*logic.Formula]*logic.Formula{}
	for i, n := range random.Perm(len(atoms)) {
		renamed[atoms[i]] = atom("x", n)
	}
	connectives := map[logic.Op]func(a, b *logic.Formula) *logic.Formula{
		logic.OpAnd: logic.And, logic.OpOr: logic.Or, logic.OpImplies: logic.Implies, logic.OpIff: logic.Iff,
	}
	for f := range logic.Subformulas(goal.Formulas()...) {
		if f.Op().Binary() {
			renamed[f] = connectives[f.Op()](renamed[f.Left()], renamed[f.Right()])
		} else if !f.Atomic() {
			renamed[f] = f
		}
	}
	fs, n := goal.Formulas(), len(goal.Left)
	for i, f := range fs {
		fs[i] = renamed[f]
	}
	random.Shuffle(n, func(i, j int) { fs[i], fs[j] = fs[j], fs[i] })
	return logic.Sequent{Left: slices.Clip(fs[:n]), Right: fs[n:]}
}

func atom(letter string, n int) *logic.Formula { return logic.Atom(letter + strconv.Itoa(n)) }

// testedHoles is the size of the largest valid pigeonhole problem that is tested.
// That leaves 262 files in intuitionistic logic and 250 in classical logic.
const testedHoles = 8

func TestCorpus(t *testing.T) {
	for _, l := range logics {
		for _, f := range logictest.Corpus(t) {
			if holes(l, f) > testedHoles {
				continue
			}
			goal := read(t, l, f)
			for _, goal := range []logic.Sequent{goal, disguise(goal, 1)} {
				if valid, err := verdict(t.Context(), l, goal); err != nil || valid != f.Valid[l] {
					t.Errorf("%s, %s: valid is %v, error %v", f.Name, l, valid, err)
				}
			}
		}
	}
}
