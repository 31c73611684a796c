// Package solve decides sequents of both logics with one SAT solver inside a
// search for a Kripke model. Nothing here is trusted: it hands back a proof log
// or a model for the kernel to judge.
package solve

import (
	"context"
	"errors"

	"github.com/zippy/zippy/logic/internal/proof"
	"github.com/zippy/zippy/logic/internal/sat"
)

// An Outcome is a decided goal.
type Outcome struct {
	// Last is nil if the goal is not valid. Otherwise its clause holds nothing
	// but the frame's conclusion.
	Last *proof.Step

	graph *graph
	frame *proof.Frame
	root  *world
}

// glance is how many conflicts are spent on looking for a countermodel of one
// world before an intuitionistic search starts.
const glance = 100

// Solve decides the goal of a frame, and fills in its Formulas. Proofs are
// logged unless settle is nil; see [sat.New].
func Solve(ctx context.Context, frame *proof.Frame, settle func(*proof.Step) error) (Outcome, error) {
	g, err := newGraph(ctx, frame)
	if err != nil {
		return Outcome{}, err
	}
	s := &search{
		encoding: encoding{graph: g, sat: sat.New(ctx, len(g.nodes), settle), classical: frame.Classical, logging: settle != nil},
		holds:    g.newSet(),
		denied:   make([]int, len(g.nodes)),
	}
	s.encode()
	s.probeAll()
	root := request{seeds: []proof.Lit{proof.True(g.hypothesis), proof.False(g.conclusion)}, final: true, eager: true}
	if !s.classical {
		s.build(root, glance)
		root.final = false
	}
	_, core := s.build(root, -1)
	switch {
	case s.sat.Err != nil:
		return Outcome{}, s.sat.Err
	case core == nil && s.found == nil:
		return Outcome{}, errors.New("the model that the search built does not refute the goal")
	}
	return Outcome{Last: core, graph: g, frame: frame, root: s.found}, nil
}

// Goals with fewer subformulas than probeFrom are not worth probing, and others
// are worth probeWork propagations for each.
const (
	probeFrom = 256
	probeWork = 16
)

// probeAll learns which literals unit propagation alone rules out, smallest
// formula first. The search would find each of them at the price of a fresh
// start, which is quadratic on a long list of easy goals.
func (s *search) probeAll() {
	if len(s.nodes) < probeFrom || s.sat.Propagate() != sat.Consistent {
		return
	}
	limit := s.sat.Work + probeWork*len(s.nodes)
	for l := proof.True(top + 1); int(l) < len(s.defined) && s.sat.Work < limit; l++ {
		if !s.defined[l] || s.sat.Value(l.Not()) > 0 {
			continue
		}
		if s.wish(l) {
			s.probe(l)
		} else if s.sat.Value(l) == 0 {
			core := s.sat.Probe(l)
			if core == nil && !s.classical && !l.Positive() {
				core = s.sat.Probe(l, proof.Guard)
			}
			if core != nil {
				s.sat.Add(core.Clause, core)
			}
		}
		if s.sat.Propagate() != sat.Consistent {
			return
		}
	}
}
