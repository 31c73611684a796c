package planner

import (
	"cmp"
	"context"
	"slices"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/decide"
)

// tableAtoms is the most atoms for which a truth table beats the decision procedure.
const tableAtoms = 9

// A table has a bit for each valuation.
type table [1 << tableAtoms / 64]uint64

// A judge says which tasks are valid. After an error it says that none is, so
// a search need look at err only once it has ended.
type judge struct {
	ctx context.Context
	err error
	// tables is nil if there are too many atoms.
	tables map[*logic.Formula]*table
	known  map[question]bool
	// asked counts the calls of the decision procedure.
	asked int
}

type question struct {
	task  uint64
	logic logic.Logic
}

// newJudge returns a judge for tasks that have no atoms but those of t.
func newJudge(ctx context.Context, t task) *judge {
	j := &judge{ctx: ctx, known: map[question]bool{}}
	var atoms []*logic.Formula
	for f := range logic.Subformulas(t.sequent().Formulas()...) {
		if f.Op() == logic.OpAtom {
			atoms = append(atoms, f)
		}
	}
	if len(atoms) > tableAtoms {
		return j
	}
	j.tables = map[*logic.Formula]*table{}
	for i, atom := range atoms {
		column := &table{}
		for row := range 1 << tableAtoms {
			column[row/64] |= uint64(row>>i&1) << (row % 64)
		}
		j.tables[atom] = column
	}
	return j
}

func (j *judge) valid(l logic.Logic, t task) bool {
	if j.err != nil {
		return false
	}
	if t.goal == logic.False() {
		l = logic.Classical // the two logics have the same contradictions
	}
	if j.tables != nil {
		if holds := j.tautology(t); !holds || l == logic.Classical {
			return holds
		}
	}
	if t.has(t.goal) {
		return true
	}
	q := question{t.key(), l}
	holds, known := j.known[q]
	if !known {
		j.asked++
		holds, j.err = decide.Valid(j.ctx, l, t.sequent())
		j.known[q] = holds
	}
	return holds
}

func (j *judge) tautology(t task) bool {
	counter := *j.table(t.goal)
	for i := range counter {
		counter[i] = ^counter[i]
	}
	for _, line := range t.lines {
		for i, word := range j.table(line) {
			counter[i] &= word
		}
	}
	return counter == table{}
}

func (j *judge) table(f *logic.Formula) *table {
	if known, ok := j.tables[f]; ok {
		return known
	}
	result, left, right := &table{}, &table{}, &table{}
	if f.Op().Binary() {
		left, right = j.table(f.Left()), j.table(f.Right())
	}
	for i := range result {
		switch f.Op() {
		case logic.OpTrue:
			result[i] = ^uint64(0)
		case logic.OpAnd:
			result[i] = left[i] & right[i]
		case logic.OpOr:
			result[i] = left[i] | right[i]
		case logic.OpImplies:
			result[i] = ^left[i] | right[i]
		case logic.OpIff:
			result[i] = ^(left[i] ^ right[i])
		}
	}
	j.tables[f] = result
	return result
}

// core takes lines out of a valid task, the largest first, while it stays valid.
// So a line gives way to those that were derived from it.
func (j *judge) core(l logic.Logic, t task) task {
	largestFirst := func(a, b *logic.Formula) int { return cmp.Compare(b.Size(), a.Size()) }
	// Lines go in runs, so that many needless ones cost few questions.
	var drop func(run []*logic.Formula)
	drop = func(run []*logic.Formula) {
		smaller := task{goal: t.goal}
		smaller.lines = slices.DeleteFunc(slices.Clone(t.lines), func(f *logic.Formula) bool { return slices.Contains(run, f) })
		switch {
		case j.valid(l, smaller):
			t = smaller
		case len(run) > 1 && j.err == nil:
			drop(run[:len(run)/2])
			drop(run[len(run)/2:])
		}
	}
	drop(slices.SortedStableFunc(slices.Values(t.lines), largestFirst))
	return t
}
