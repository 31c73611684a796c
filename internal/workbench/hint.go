package workbench

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/planner"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// hinted is the move that a plain apply makes while the focus stays where the
// hint put it. The action in focus may have other results before this one.
type hinted struct {
	move           prover.Move
	cluster, focus int
	given          timeline.Moment
}

// hintAt returns the last hint, if it was given on the present tree.
func hintAt(w *debugger.Work) *hinted {
	if h := benchOf(w).hinted; h != nil && h.given == w.Time.Moment() {
		return h
	}
	return nil
}

func followsHint(w *debugger.Work) bool {
	h := hintAt(w)
	return h != nil && h.focus == w.Focus.At().ID()
}

func hint(ctx context.Context, s *debugger.Session, _ string) (string, error) {
	if s.Time.Root().Status() == search.Proved {
		return "", fmt.Errorf("the goal is proved already. %s", s.Words().Pointer("proof"))
	}
	ctx, cancel := prover.ForAMoment(ctx)
	defer cancel()
	advice, err := advise(ctx, s)
	if err != nil && prover.Spent(ctx) {
		err = errors.New("this goal is too hard to settle in a moment")
	} else if !errors.Is(err, prover.ErrNoHint) {
		return advice, err
	}
	return "", fmt.Errorf(`no hint: %w; apply a rule and ask about a smaller goal, or let "continue" search for longer`, err)
}

// advise puts the focus on a move that leads on to a proof, and says what it is.
func advise(ctx context.Context, s *debugger.Session) (string, error) {
	b, p, cluster := benchOf(s.Work), proverOf(s.Work), usefulCluster(s.Focus.At())
	bad, hopeless, err := b.guide.FirstHopeless(ctx, Typed(cluster))
	if err != nil {
		return "", err
	}
	var warning string
	if hopeless {
		warning, err = hopelessText(ctx, s, sequents.Node(bad))
		if err != nil || bad.ID() == 0 {
			return warning, err
		}
		cluster = clusterAbove(sequents.Node(bad))
	}
	cluster, move, err := guided(ctx, s.Work, cluster)
	if err != nil {
		return "", err
	}
	at, _ := p.ByHand().Own(Typed(cluster), move) // or the cluster, if the rule has no action there
	s.Focus.JumpTo(sequents.Node(at))
	b.hinted = &hinted{move, cluster.ID(), at.ID(), s.Time.Moment()}
	name := strings.Fields(ApplyLine(Typed(cluster), p.Entries[move.Entry].Name, move))[1]
	words := s.Words()
	advice := fmt.Sprintf("%s on %s leads on to a proof. %s.", source.Visible(name), words.Goal(cluster.Goals().At(move.Goal)), words.Pointer("apply"))
	if step, ok := p.ByHand().Tutorial(ctx, Typed(cluster), move); ok {
		advice = tutorial(ctx, s, Typed(cluster), move, step)
	}
	return fit.Stack(warning, advice), nil
}

// tutorial words a hint in natural deduction, with the command that follows it.
func tutorial(ctx context.Context, s *debugger.Session, cluster prover.Zipper, move prover.Move, step planner.Step) string {
	p := proverOf(s.Work)
	name := p.Entries[move.Entry].Name
	advice := step.Advice(name, cluster.Goals()[move.Goal]) + "."
	pointer := s.Words().Pointer("apply")
	if !s.Screen {
		pointer = fmt.Sprintf(`"apply" does it, as would "%s"`, spelt(ctx, p, cluster, move, step))
	}
	return s.Text.Paragraph(source.Visible(advice + " " + pointer + "."))
}

// spelt returns the command for a step, by a formula that singles it out if there is a short one.
func spelt(ctx context.Context, p *prover.Prover, cluster prover.Zipper, move prover.Move, step planner.Step) string {
	const longest = 30
	name := p.Entries[move.Entry].Name
	for _, f := range step.Mentions(cluster.Goals()[move.Goal]) {
		meant := p.ByHand().MovesWith(ctx, cluster, []int{move.Goal}, []int{move.Entry}, f)
		if f.Size() <= longest && slices.Equal(meant, []prover.Move{move}) {
			return ApplyLine(cluster, name, prover.Move{Goal: move.Goal, With: f})
		}
	}
	return ApplyLine(cluster, name, move)
}

// usefulCluster returns the cluster at the focus, or above it if that is under a proved node.
func usefulCluster(focus tree.Node) tree.Node {
	start := focus
	for n := range tree.Lineage(focus) {
		if n.Status() == search.Proved {
			start = tree.Parent(n)
		}
	}
	cluster, _ := tree.Cluster(start)
	return cluster
}

// hopelessText says that a goal state cannot be proved, and shows why.
func hopelessText(ctx context.Context, s *debugger.Session, bad tree.Node) (string, error) {
	model, err := countermodel(ctx, s, bad)
	if err != nil {
		return "", err
	}
	if bad.ID() == 0 {
		if note := proverOf(s.Work).LogicNote(ctx); note != "" {
			model += "\n" + s.Text.Paragraph("note: "+source.Visible(note))
		}
		return fit.Stack(s.Text.Paragraph("There is no proof: the problem itself is false."), model), nil
	}
	text := fmt.Sprintf("%s cannot be proved. Step %d, %s, made it hopeless: undo it with \"goto %d\", or leave it and go another way.",
		s.Words().Goals(bad), bad.Step(), view.Name(tree.Parent(bad)), bad.Step()-1)
	return fit.Stack(s.Text.Paragraph(text), model+"\n"), nil
}

// clusterAbove returns the cluster that a goal state came from.
func clusterAbove(state tree.Node) tree.Node { return tree.Parent(tree.Parent(tree.Parent(state))) }

// guided returns a move that has not been made and leads on to a proof. It goes
// down through those that have, and up from a goal that the rules cannot reach.
// From one that is too hard it goes back to the start.
func guided(ctx context.Context, w *debugger.Work, cluster tree.Node) (tree.Node, prover.Move, error) {
	p, descended := proverOf(w), false
	for {
		move, err := benchOf(w).guide.Hint(ctx, p, Typed(cluster))
		state := tree.Parent(cluster)
		if errors.Is(err, prover.ErrUnreachable) && state.ID() != 0 && !descended {
			cluster = clusterAbove(state)
			continue
		}
		if errors.Is(err, prover.ErrNoHint) && state.ID() != 0 && !descended {
			cluster, _ = tree.Cluster(w.Time.Root())
			continue
		}
		if err != nil {
			return cluster, move, err
		}
		application, made := p.ByHand().Made(Typed(cluster), move)
		if !made {
			return cluster, move, nil
		}
		cluster, _ = tree.Cluster(sequents.Node(application))
		descended = true
	}
}
