package workbench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/kernel"
)

// settle gives a goal the verdict refuted, if the kernel accepts the user's model.
func settle(ctx context.Context, w *debugger.Work, m logic.Model) error {
	p := proverOf(w)
	refutable, err := p.Refutable(ctx)
	switch {
	case err != nil:
		return err
	case !refutable && slices.ContainsFunc(p.Goals, logic.Sequent.HasMeta):
		return errors.New("a goal with metavariables has no countermodel: it depends on their values")
	case !refutable:
		return errors.New("some rules are assumptions, and a countermodel says nothing about those")
	case p.Options.Logic == logic.Classical && len(m.Worlds) > 1:
		return errors.New("a countermodel in classical logic has one world: give the atoms that are true, as in {p, q}")
	}
	var faults []string
	for i, goal := range p.Goals {
		rejection := kernel.Refutes(p.Options.Logic, m, goal)
		if rejection == nil {
			benchOf(w).claim = &m
			w.Settled = verdict{prover: p, outcome: prover.Outcome{Verdict: prover.Refuted, Model: &m, Refuted: i}, claimed: true}
			return nil
		}
		fault := cmp.Or(mistakes(m, goal), rejection.Error())
		if len(p.Goals) > 1 {
			fault = fmt.Sprintf("in goal %d, %s", i+1, fault)
		}
		faults = append(faults, fault)
	}
	return fmt.Errorf("not a countermodel, since %s", firstFew(faults, "; "))
}

// mistakes names the premises that m makes false, and the conclusions that it makes true.
func mistakes(m logic.Model, goal logic.Sequent) string {
	forces, err := kernel.Forces(m, goal.Formulas()...)
	if err != nil {
		return ""
	}
	fails, holds := "is false", "is true"
	if len(m.Worlds) > 1 {
		fails, holds = "is not forced at the root", "is forced at the root"
	}
	var found []string
	for _, f := range goal.Left {
		if !forces(0, f) {
			found = append(found, fmt.Sprintf("the premise %s %s", draw.Brief(f), fails))
		}
	}
	for _, f := range goal.Right {
		if forces(0, f) {
			found = append(found, fmt.Sprintf("the conclusion %s %s", draw.Brief(f), holds))
		}
	}
	return firstFew(found, ", and ")
}

func firstFew(texts []string, separator string) string {
	const most = 3
	if len(texts) > most {
		texts = append(texts[:most:most], fmt.Sprintf("%d more are wrong", len(texts)-most))
	}
	return strings.Join(texts, separator)
}

// atomsOf returns the atoms of a problem's goals.
func atomsOf(p *prover.Prover) []*logic.Formula {
	var formulas []*logic.Formula
	for _, goal := range p.Goals {
		formulas = append(formulas, goal.Formulas()...)
	}
	return logic.Atoms(formulas...)
}

func storedClaim(m *logic.Model) []recording.World {
	if m == nil {
		return nil
	}
	worlds := make([]recording.World, len(m.Worlds))
	for i, world := range m.Worlds {
		worlds[i] = recording.World{Atoms: []string{}, Next: world.Next}
		for _, atom := range world.Atoms {
			worlds[i].Atoms = append(worlds[i].Atoms, atom.String())
		}
	}
	return worlds
}

// restoreClaim has the kernel check a stored claim again.
func restoreClaim(ctx context.Context, w *debugger.Work, worlds []recording.World) error {
	atoms := map[string]*logic.Formula{}
	for _, atom := range atomsOf(proverOf(w)) {
		atoms[atom.String()] = atom
	}
	m := logic.Model{Worlds: make([]logic.World, len(worlds))}
	for i, world := range worlds {
		m.Worlds[i].Next = world.Next
		for _, name := range world.Atoms {
			if atoms[name] == nil {
				return fmt.Errorf("the goal has no atom %s", source.Quote(name))
			}
			m.Worlds[i].Atoms = append(m.Worlds[i].Atoms, atoms[name])
		}
	}
	return settle(ctx, w, m)
}
