package debugger

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/source"
	"github.com/zippy/zippy/internal/view"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/logic/tactic"
)

func (s *Session) why(ctx context.Context, _ string) (string, error) {
	z := s.at()
	var rows [][2]string
	add := func(term, text string) {
		if text != "" {
			rows = append(rows, [2]string{term, text})
		}
	}
	if z.Kind() == search.Action {
		add("priority", s.priorityText(z))
		add("queue", s.standing(z))
	}
	add("status", s.settlement(z))
	last := s.shape().Last(z)
	for application := range resultsOf(z) {
		if application.Binds() {
			add("binds", fmt.Sprintf("%s at step %d", prover.BindingsText(s.ownBindings(application), 60), application.Step()))
		}
	}
	if last.Kind() == search.State && last.Width() > 1 {
		add("clusters", fmt.Sprintf("%d, which share no metavariable and are proved one by one", last.Width()))
	}
	if last.Kind() == search.Cluster {
		if r, ok := s.Snapshot().Repeat(last); ok {
			add("repeat", s.goal(r.Goal)+" "+r.Sentence())
		}
		rows = append(rows, s.metaRows(ctx, last)...)
	}
	return joinLines(s.paragraphs(s.describe(z)), s.pairs(rows)), context.Cause(ctx)
}

// resultsOf yields the application that z is, or the first few that it has given.
func resultsOf(z prover.Zipper) func(func(prover.Zipper) bool) {
	const most = 6
	return func(yield func(prover.Zipper) bool) {
		if z.Kind() == search.Application {
			yield(z)
		}
		for i := 0; z.Kind() == search.Action && i < min(z.Width(), most); i++ {
			if application, _ := z.Child(i); !yield(application) {
				return
			}
		}
	}
}

func (s *Session) priorityText(action prover.Zipper) string {
	o := s.prover().Options
	rank, reason := view.Rank(action, o), view.Reason(action, o)
	if rank == reason {
		return fmt.Sprintf("%s (%s: %s)", rank, o.Strategy, view.Rule(o))
	}
	return fmt.Sprintf("%s = %s (%s: %s)", rank, reason, o.Strategy, view.Rule(o))
}

// standing says where an action is in the queue, or what keeps it out.
func (s *Session) standing(action prover.Zipper) string {
	if !action.Queued() {
		return s.holdText(action)
	}
	const shown = 3
	root, ahead := s.time.root(), action.Ahead()
	if ahead == 0 {
		return fmt.Sprintf("first of %s: it runs next", english.Number(root.Pending()))
	}
	text := fmt.Sprintf("number %s of %s; outranked by", english.Number(ahead+1), english.Number(root.Pending()))
	listed := 0
	for other := range root.Queue() {
		if listed++; listed > min(ahead, shown) {
			break
		}
		text += "\n" + view.Rank(other, s.prover().Options) + " " + s.aimed(taken{action: other}) + fmt.Sprintf(" (node %d)", other.ID())
	}
	if ahead > shown {
		text += fmt.Sprintf("\nand %s more", english.Number(ahead-shown))
	}
	return text
}

func (s *Session) holdText(action prover.Zipper) string {
	switch action.Hold() {
	case search.Exhausted:
		if action.Width() == 0 {
			return "it was tried, and gave no result"
		}
		return "it has given all it has: " + english.Count(action.Width(), "result")
	case search.Abandoned:
		limit, _ := action.Limit()
		if limit == "" {
			return "cut by a limit, after " + english.Count(action.Width(), "result")
		}
		return s.cutText(limit) + ", inside the tactic"
	case search.TooDeep:
		return s.cutText(search.DepthLimit)
	case search.Dropped:
		cluster, _ := action.Up()
		safe, _ := cluster.MostPromising()
		return fmt.Sprintf("dropped by the safe rule %s at step %d", view.Name(safe), safe.Step())
	case search.Withdrawn:
		return "not offered under the present settings; it can be applied by hand"
	}
	settled := action
	for z, ok := action, true; ok; z, ok = z.Up() {
		if z.Status() != search.Open && settled.Status() == search.Open {
			settled = z
		}
	}
	return fmt.Sprintf("no longer needed: node %d above it is %v", settled.ID(), settled.Status())
}

func (s *Session) cutText(limit search.Limit) string {
	return fmt.Sprintf("cut by --%s %s", string(limit), s.prover().Options.Get(string(limit)))
}

// settlement says what gave z its status.
func (s *Session) settlement(z prover.Zipper) string {
	switch z.Status() {
	case search.Open:
		if z.Pending() == 0 {
			return "open, but nothing below it is queued, since a node above it is settled"
		}
		if z.Kind() == search.Action && z.Width() == 0 {
			return ""
		}
		return fmt.Sprintf("open, with %s queued at or below it", english.Count(z.Pending(), "action"))
	case search.Proved:
		last := z
		for below := range z.Walk(func(z prover.Zipper) bool { return z.Status() == search.Proved && inProof(z) }) {
			if below.Kind() == search.Application && below.Status() == search.Proved && inProof(below) && below.Step() >= last.Step() {
				last = below
			}
		}
		if last.Kind() != search.Application {
			return "proved: no goal is left"
		}
		action, _ := last.Up()
		return fmt.Sprintf("proved at step %d, when %s closed the last goal", last.Step(), s.aimed(taken{action, last, true}))
	}
	text, leaves := z.Status().String()+": nothing below it is left to try", culprits(z)
	for _, leaf := range leaves {
		if leaf.ID() == z.ID() {
			return z.Status().String() + ": " + s.leafText(leaf)
		}
		text += fmt.Sprintf("\nnode %d, %s: %s", leaf.ID(), s.goals(leaf.Goals()), s.leafText(leaf))
	}
	return text
}

// culprits returns the first leaves that a failed or cut node owes its status to.
func culprits(z prover.Zipper) (leaves []prover.Zipper) {
	const most = 4
	same := func(below prover.Zipper) bool { return below.Status() == z.Status() }
	for below := range z.Walk(same) {
		dropped := below.Kind() == search.Action && below.Hold() == search.Dropped && below.ID() != z.ID()
		abandoned := below.Kind() == search.Action && below.Hold() == search.Abandoned
		if same(below) && (below.Width() == 0 && !dropped || abandoned) {
			if leaves = append(leaves, below); len(leaves) == most {
				break
			}
		}
	}
	return leaves
}

func (s *Session) leafText(leaf prover.Zipper) string {
	if leaf.Kind() == search.Action {
		return view.Name(leaf) + ": " + s.holdText(leaf)
	}
	if loop := leaf.Loop(0); loop != nil && s.prover().Options.PruneLoops {
		return "pruned, since it " + Repeat{Loop: loop}.Sentence()[len(SignLoop)+1:]
	}
	for i, e := range s.prover().Entries {
		for _, goal := range leaf.Goals() {
			if e.Priority.Off && e.Rule != nil && s.fits(i, goal) {
				return source.Visible(e.Name) + " matches, but is off"
			}
		}
	}
	if len(leaf.Goals()) > 1 && s.prover().Options.Goals == "first" {
		return "no rule matches its first goal"
	}
	return "no rule matches"
}

// metaRows tells the story of the metavariables at and above a cluster.
func (s *Session) metaRows(ctx context.Context, cluster prover.Zipper) (rows [][2]string) {
	const most = 8
	metas := prover.Metas(cluster.Goals())
	for _, meta := range metas[:min(len(metas), most)] {
		var holders []string
		for i, goal := range cluster.Goals() {
			if slices.Contains(prover.Metas([]logic.Sequent{goal}), meta) {
				holders = append(holders, fmt.Sprint(i+1))
			}
		}
		text := "is in goal " + holders[0]
		if len(holders) > 1 {
			text = "holds goals " + cycle(holders) + " together"
		}
		rows = append(rows, [2]string{meta.Clip(40), joinLines(text+"; "+birth(cluster, meta), s.boundBelow(ctx, cluster, meta))})
	}
	found := 0
	for z, ok := cluster, true; ok && found < most; z, ok = z.Up() {
		if z.Kind() == search.Application && z.Binds() {
			for _, b := range s.ownBindings(z) {
				found++
				rows = append(rows, [2]string{b.Variable.Clip(40), fmt.Sprintf("was bound to %s above, by %s at step %d", b.Value.Clip(60), view.Name(z), z.Step())})
			}
		}
	}
	return rows
}

func birth(cluster prover.Zipper, meta *logic.Formula) string {
	for z, ok := cluster, true; ok; z, ok = z.Up() {
		if z.Kind() == search.Application {
			if action, _ := z.Up(); !slices.Contains(prover.Metas(action.Goals()), meta) {
				return fmt.Sprintf("made by %s at step %d", view.Name(z), z.Step())
			}
		}
	}
	return "given in the problem"
}

func (s *Session) boundBelow(ctx context.Context, cluster prover.Zipper, meta *logic.Formula) string {
	const most = 4
	var lines []string
	holds := func(z prover.Zipper) bool {
		return z.Kind() == search.Action || slices.Contains(prover.Metas(z.Goals()), meta)
	}
	for z := range cluster.Walk(holds) {
		if len(lines) == most || ctx.Err() != nil {
			return joinLines(append(lines, "…")...)
		}
		if z.Kind() == search.Application && z.Binds() {
			if value, ok := prover.Bindings(z).Lookup(meta); ok {
				lines = append(lines, fmt.Sprintf("bound to %s by %s at step %d (%v)", value.Clip(60), view.Name(z), z.Step(), z.Status()))
			}
		}
	}
	if lines == nil {
		return "not bound yet"
	}
	return joinLines(lines...)
}

func (s *Session) whyNot(_ context.Context, arg string) (string, error) {
	const mostGoals = 8
	p := s.prover()
	entry, err := p.Resolve(arg)
	if err != nil {
		return "", err
	}
	cluster, err := Cluster(s.at())
	if err != nil {
		return "", err
	}
	var sections []string
	for i, goal := range cluster.Goals()[:min(len(cluster.Goals()), mostGoals)] {
		heading := fmt.Sprintf("%s on %s (node %d):", source.Visible(p.Entries[entry].Name), s.goal(goal), cluster.ID())
		sections = append(sections, s.paragraphs(heading), indent(s.indented().Wrap(s.obstacle(cluster, prover.Move{Goal: i, Entry: entry}))))
	}
	return joinLines(sections...), nil
}

// fits reports whether a rule matches a goal, as far as a moment's look can tell.
func (s *Session) fits(rule int, goal logic.Sequent) bool {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	for range s.prover().Set.Results(ctx, rule, goal, 0) {
		return true
	}
	return ctx.Err() != nil
}

// obstacle says why a move has not been made.
func (s *Session) obstacle(cluster prover.Zipper, m prover.Move) string {
	p, goal := s.prover(), cluster.Goals()[m.Goal]
	e := p.Entries[m.Entry]
	if made, ok := p.Made(cluster, m); ok {
		return fmt.Sprintf("it did fire, at step %d; its result, node %d, is %v", made.Step(), made.ID(), made.Status())
	}
	if action, ok := p.Own(cluster, m); ok && action.Hold() != search.Withdrawn {
		return s.standing(action)
	}
	fits := e.Rule == nil || s.fits(m.Entry, goal)
	switch loop := cluster.Loop(m.Goal); {
	case !fits && e.Priority.Off:
		return "it is off, and it does not match: " + tactic.Mismatch(e.Rule, goal)
	case !fits:
		return "it does not match: " + tactic.Mismatch(e.Rule, goal)
	case e.Priority.Off:
		return fmt.Sprintf("it is off; \"priority %s 50%%\" turns it on", source.Visible(e.Name))
	case p.Steered():
		return "under auto, the decision procedure chooses one rule for each goal"
	case m.Goal > 0 && p.Options.Goals == "first":
		return "under --goals first, only the first goal of a cluster gets actions"
	case loop != nil && p.Options.PruneLoops:
		return "under --prune-loops this goal gets no actions: " + Repeat{Loop: loop}.Sentence()
	}
	return "it is not offered under the present settings"
}
