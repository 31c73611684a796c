package debugger

import (
	"context"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/memory"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
)

func (s *Session) compare(ctx context.Context, arg string) (string, error) {
	provers, titles, err := s.rivals(arg)
	if err != nil {
		return "", err
	}
	limits := func(p *prover.Prover) (context.Context, context.CancelFunc) {
		return memory.WithLimits(ctx, p.Options.Timeout, p.Options.MaxMemory)
	}
	together, cancel := limits(provers[0])
	searches, parting := part(together, provers)
	closing := "They take the same steps."
	if together.Err() != nil {
		closing = fmt.Sprintf("A limit stopped the comparison after %s in common.", english.Count(searches[0].Steps(), "step"))
	}
	cancel()
	rows := [][]string{{""}, {"verdict"}, {"steps"}, {"nodes"}}
	if parting != nil {
		rows = append(rows, []string{"step " + english.Number(searches[0].Steps()+1)}, []string{""})
	}
	room := fit.Room{Width: (s.Text.Width - 18) / 2, ASCII: s.Text.ASCII}
	for i, p := range provers {
		alone, cancel := limits(p)
		o := p.Prove(alone, prover.Request{From: &searches[i], Steer: prover.Unbounded})
		cancel()
		cells := []string{room.Clip(source.Visible(titles[i])), strings.TrimSpace(string(o.Verdict) + " " + string(o.Limit)), english.Number(o.Steps), english.Number(o.Nodes)}
		if parting != nil {
			cells = append(cells, parting[i].cells(room)...)
		}
		for r, cell := range cells {
			rows[r] = append(rows[r], cell)
		}
	}
	if parting != nil {
		closing = fmt.Sprintf("They part at %s.", rows[4][0])
	}
	return joinLines(s.columns(rows, len(rows[0])), closing), context.Cause(ctx)
}

// rivals returns the present prover and one with a setting changed, and a title for each.
func (s *Session) rivals(arg string) (provers [2]*prover.Prover, titles [2]string, err error) {
	p, words := s.prover(), strings.Fields(arg)
	provers[0] = p
	if words[0] == "priority" && len(words) == 3 {
		if provers[1], err = p.WithPriority(words[1], words[2]); err != nil {
			return provers, titles, err
		}
		entry, _ := p.Resolve(words[1])
		for i, p := range provers {
			titles[i] = p.Entries[entry].Name + " " + p.Entries[entry].Priority.String()
		}
		return provers, titles, nil
	}
	name, value := option(arg)
	if restarts(name) {
		if _, provers[1], err = s.source.with(name, value).load(); err == nil {
			provers[1] = s.changed(provers[1])
		}
	} else {
		provers[1], err = p.WithOption(name, value)
	}
	if err != nil {
		return provers, titles, err
	}
	for i, p := range provers {
		titles[i] = name + " " + p.Options.Get(name)
	}
	return provers, titles, nil
}

// changed makes in p those of the session's changes that still have a meaning.
func (s *Session) changed(p *prover.Prover) *prover.Prover {
	for _, c := range s.time.changes[:s.time.changesUpTo(s.time.step())] {
		if q, err := c.applyTo(p); err == nil {
			p = q
		}
	}
	return p
}

// A fork is what one of two searches does where they part.
type fork struct {
	taken
	ended bool
}

func (f fork) cells(room fit.Room) []string {
	if f.ended {
		return []string{"has ended", ""}
	}
	goal, _ := f.action.Target()
	return []string{room.Clip(source.Visible(f.name()) + " " + view.Priority(f.action)), draw.Sequent(goal, room)}
}

func (f fork) same(g fork) bool {
	if f.ended || g.ended {
		return f.ended == g.ended
	}
	a, _ := f.action.Target()
	b, _ := g.action.Target()
	return f.name() == g.name() && goalKey(a) == goalKey(b)
}

// part steps two searches together for as long as they apply the same rule to
// the same goal. It returns what each does next, or nil if they never differ.
func part(ctx context.Context, provers [2]*prover.Prover) ([2]prover.Search, *[2]fork) {
	searches := [2]prover.Search{provers[0].Start(), provers[1].Start()}
	for {
		var forks [2]fork
		var after [2]prover.Search
		for i, s := range searches {
			step, err := s.Step(ctx)
			if forks[i].ended = err != nil; err == nil {
				forks[i].taken, after[i] = takenBy(step), step.After
			}
		}
		switch {
		case ctx.Err() != nil || forks[0].ended && forks[1].ended:
			return searches, nil
		case !forks[0].same(forks[1]):
			return searches, &forks
		}
		searches = after
	}
}
