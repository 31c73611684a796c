package debugger

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/logic/tactic"
)

var errNoGoal = errors.New("no goal is left here")

// Cluster returns the cluster that z stands for: itself, the one an action
// belongs to, or the first unproved one of a goal state.
func Cluster(z prover.Zipper) (prover.Zipper, error) {
	switch z.Kind() {
	case search.Cluster:
		return z, nil
	case search.Action:
		z, _ = z.Up()
		return z, nil
	case search.Application:
		z, _ = z.Down()
	}
	for cluster := range z.Children() {
		if cluster.Status() != search.Proved {
			return cluster, nil
		}
	}
	if cluster, ok := z.Down(); ok {
		return cluster, nil
	}
	return z, errNoGoal
}

// unproved returns the cluster to work on after z: the first open leaf of the
// derivation below it, or below its nearest unproved ancestor. With none, it
// returns the root.
func unproved(z prover.Zipper) prover.Zipper {
	for z.Status() == search.Proved {
		parent, ok := z.Up()
		if !ok {
			return z
		}
		z = parent
	}
	for {
		cluster, _ := Cluster(z)
		application, ok := tactic.Taken(cluster)
		if !ok {
			return cluster
		}
		z = application
	}
}

var applySyntax = regexp.MustCompile(`^([^\s#]+)(?:#(\d+))?(?:\s+(?:on\s+)?goal\s+(\d+))?$`)

func (s *Session) apply(ctx context.Context, arg string) (string, error) {
	if arg == "" && s.followsHint() {
		cluster, _ := Cluster(s.at())
		return s.applyAction(ctx, s.prover().Offer(cluster, s.hinted.move))
	}
	if arg == "" && s.at().Kind() == search.Action {
		return s.applyAction(ctx, s.at())
	}
	cluster, err := Cluster(s.at())
	if err != nil {
		return "", err
	}
	if arg == "" {
		return "", s.whichRule(ctx, cluster)
	}
	move, err := s.moveFor(ctx, cluster, arg)
	if err != nil {
		return "", err
	}
	return s.applyAction(ctx, s.prover().Offer(cluster, move))
}

func (s *Session) whichRule(ctx context.Context, cluster prover.Zipper) error {
	choices, _ := s.prover().Choices(ctx, cluster)
	var names []string
	for _, c := range choices {
		if name := source.Visible(c.Name); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if names == nil {
		return fmt.Errorf("no rule fits %s", s.goals(cluster.Goals()))
	}
	return fmt.Errorf("the focus is a goal, so say which rule, as in \"apply %s\"; these fit: %s", names[0], cycle(names))
}

// moveFor reads "RULE#K goal N". What is left out is the first that fits and
// has not been tried.
func (s *Session) moveFor(ctx context.Context, cluster prover.Zipper, arg string) (prover.Move, error) {
	p, parts := s.prover(), applySyntax.FindStringSubmatch(arg)
	if parts == nil {
		return prover.Move{}, usage("apply")
	}
	entry, err := p.Resolve(parts[1])
	if err != nil {
		return prover.Move{}, err
	}
	only, err := count(parts[2])
	if err != nil {
		return prover.Move{}, err
	}
	goals, err := s.candidates(cluster, parts[3])
	if err != nil {
		return prover.Move{}, err
	}
	name := source.Visible(p.Entries[entry].Name)
	var refusal error
	for _, goal := range goals {
		m := prover.Move{Goal: goal, Entry: entry}
		for range p.Set.Results(ctx, entry, cluster.Goals()[goal], 0) {
			if parts[2] == "" || m.Result == only-1 {
				made, ok := p.Made(cluster, m)
				if !ok {
					return m, nil
				}
				refusal = fmt.Errorf("%s has been applied here already, at step %d; its result is node %d", name, made.Step(), made.ID())
			}
			if m.Result++; parts[2] != "" && m.Result == only {
				break
			}
		}
		if refusal == nil && m.Result > 0 {
			refusal = fmt.Errorf("%s fits in only %s here", name, english.Count(m.Result, "way"))
		}
	}
	if refusal == nil {
		goal := cluster.Goals()[goals[0]]
		refusal = fmt.Errorf("%s does not fit %s: %s", name, s.goal(goal), p.Mismatch(entry, goal))
	}
	return prover.Move{}, refusal
}

// candidates returns the goals of a cluster that a rule may be tried on, in order.
func (s *Session) candidates(cluster prover.Zipper, chosen string) (goals []int, err error) {
	if chosen != "" {
		n, err := count(chosen)
		if err == nil && n > len(cluster.Goals()) {
			err = fmt.Errorf("there is no goal %d: the focused cluster has %s", n, english.Count(len(cluster.Goals()), "goal"))
		}
		return []int{n - 1}, err
	}
	first := 0
	if s.at().Kind() == search.Action {
		_, first = s.at().Target()
	}
	for i := range cluster.Goals() {
		goals = append(goals, (first+i)%len(cluster.Goals()))
	}
	return goals, nil
}

func (s *Session) applyAction(ctx context.Context, action prover.Zipper) (string, error) {
	began := time.Now()
	step, err := action.Apply(ctx)
	took := time.Since(began)
	if errors.Is(err, search.ErrNoAction) {
		return "", errors.New("this action has nothing left: it has given all its results")
	} else if err != nil {
		return "", err
	}
	by := byHand
	if application, ok := step.Application(); ok && s.hinted != nil {
		cluster, _ := action.Up()
		if move, _ := s.prover().MoveOf(ctx, application); move == s.hinted.move && cluster.ID() == s.hinted.cluster {
			by = byHint
		}
	}
	// Undoing a step or two to try another way is no loss.
	kept, err := s.rescueFuture(3)
	if err != nil {
		return "", err
	}
	s.endJob()
	s.time.extend(step, by, took)
	s.unsaved = true
	s.arrive()
	return joinLines(s.stepLine(), kept), nil
}

// ApplyLine returns the command that makes a choice on the focused cluster.
func ApplyLine(cluster prover.Zipper, name string, m prover.Move) string {
	line := "apply " + name
	if m.Result > 0 {
		line += fmt.Sprint("#", m.Result+1)
	}
	if len(cluster.Goals()) > 1 {
		line += fmt.Sprint(" goal ", m.Goal+1)
	}
	return line
}

// A Menu is what can be done by hand on one cluster.
type Menu struct {
	Cluster prover.Zipper
	Choices []prover.Choice
	Misfits []prover.Misfit
}

// Menu lists the rules that fit the focused goal, and why the others do not.
func (s *Session) Menu(ctx context.Context) (Menu, error) {
	cluster, err := Cluster(s.at())
	if err != nil {
		return Menu{}, err
	}
	choices, misfits := s.prover().Choices(ctx, cluster)
	return Menu{cluster, choices, misfits}, nil
}

// Figure draws a choice as an inference, with what it binds.
func (m Menu) Figure(c prover.Choice, o fit.Room) []string {
	lines := draw.Inference(c.Name, c.Subgoals, c.Bindings.ApplySequent(m.Cluster.Goals()[c.Goal]), o)
	if len(c.Bindings) > 0 {
		lines = append(lines, o.Wrap("with "+prover.BindingsText(c.Bindings, 40))...)
	}
	return lines
}

func (s *Session) rules(ctx context.Context, _ string) (string, error) {
	if _, err := Cluster(s.at()); err != nil || s.Screen {
		return "", err
	}
	menu, _ := s.Menu(ctx)
	var sections []string
	for _, c := range menu.Choices {
		heading := source.Visible(ApplyLine(menu.Cluster, c.Name, c.Move))
		if c.Made {
			heading += "  (applied already)"
		}
		sections = append(sections, heading+"\n"+indent(menu.Figure(c, s.indented())))
	}
	var rows [][2]string
	for _, m := range menu.Misfits {
		if m.Goal == 0 {
			rows = append(rows, [2]string{source.Visible(m.Name), m.Why})
		}
	}
	if rows != nil {
		sections = append(sections, fmt.Sprintf("These do not fit %s:\n%s", s.goal(menu.Cluster.Goals()[0]), s.pairs(rows)))
	}
	return strings.Join(sections, "\n\n"), nil
}
