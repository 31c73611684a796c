package lean

import (
	"math"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
	"github.com/zippy/zippy/internal/logs/transcript"
)

// A search builds the proof tree of one search from its steps.
type search struct {
	in      *transcript.Input
	context leantrace.Context
	// clock is shared with the searches inside this one.
	clock *int
	line  int

	table
	root    *entry
	mark    leantrace.Mark
	entries []*entry
	waiters []*waiter
	// opened says that the root has had its "new goal". If steps come without
	// it, the log is partial, and a goal may have no parent in it.
	opened, partial bool

	// latest is the application of the latest step, and moving is its waiter
	// until the log says what that needs next.
	latest *application
	moving *waiter
	// early has the inner searches that came before any application.
	early []*search
	// thrown is the goal of the step that ended in an exception.
	thrown *entry
	// oversized has the goals of which an answer was dropped for its size.
	oversized []*entry
	result    *leantrace.Node
	// mismatch says why Lean refused the instance that it found.
	mismatch string
	// cut says that the log stops inside a step, or leaves the last ones out.
	cut bool

	outcome transcript.Outcome
	remarks []string
}

func newSearch(in *transcript.Input, context leantrace.Context, clock *int) *search {
	empty := table{unnamed: map[string][]*waiter{}, solutions: map[string][]*solution{}}
	return &search{in: in, context: context, clock: clock, table: empty}
}

func (s *search) read(n *leantrace.Node) {
	s.line, s.mark = n.Excerpt.Line, n.Mark
	s.root = s.newEntry(n.Text(), n)
	s.visitChildren(n)
	if n.Abridged {
		s.cut = true
		s.remarks = append(s.remarks, "Lean left out the last steps. To see them: set_option maxTraceChildren 0")
	}
	s.finish()
}

func (s *search) startHeadless(first *leantrace.Node) {
	s.line, s.partial, s.opened = first.Excerpt.Line, true, true
	s.root = &entry{goal: leantrace.MissingRoot()}
	s.remarks = append(s.remarks, leantrace.StartMissing)
}

func (s *search) now() int {
	*s.clock++
	return *s.clock
}

func (s *search) newEntry(text string, n *leantrace.Node) *entry {
	e := &entry{goal: &transcript.Goal{When: s.now(), Excerpts: []transcript.Excerpt{n.Excerpt}}}
	leantrace.Describe(e.goal, text)
	s.entries = append(s.entries, e)
	return e
}

func (s *search) visitChildren(n *leantrace.Node) {
	for _, child := range n.Children {
		s.visit(child)
	}
}

// visit takes the nodes in the order of the log. Their nesting adds nothing to that.
func (s *search) visit(n *leantrace.Node) {
	placed := true
	k := kindOf(n)
	hasChildren := k == root || k == newGoal || k == noInstances || k == apply || k == resume
	if n.Last && hasChildren {
		s.cut = true
		return
	}
	switch k {
	case root:
		s.innerSearch(n)
		return
	case newGoal, noInstances:
		placed = s.open(n)
	case apply:
		placed = s.apply(n)
	case resume:
		placed = s.resume(n)
	case answer:
		placed = s.answer(n)
	case unify, size:
		s.quote(n)
	case result:
		s.result = n
	case mismatch:
		s.mismatch = n.Text()
	case other, candidates:
	}
	if !placed && !n.Last {
		s.in.Reject(n.Excerpt)
	}
	s.visitChildren(n)
}

// quote adds a node's lines to those of the latest application.
func (s *search) quote(n *leantrace.Node) {
	if s.latest != nil {
		s.latest.try.Excerpts = append(s.latest.try.Excerpts, n.Excerpt)
	}
}

// orphan makes an entry for a goal whose opening is not in the log.
func (s *search) orphan(text string, n *leantrace.Node) *entry {
	if s.root.goal.Kind != transcript.Unprinted && compare(s.root.goal.Text, text) == instance {
		return s.root
	}
	e := s.newEntry(text, n)
	e.link = leantrace.Adopt(s.root.goal, e.goal)
	return e
}

// open reads "new goal G" and "no instances for G".
func (s *search) open(n *leantrace.Node) bool {
	text, tabled := strings.CutPrefix(n.Text(), "new goal ")
	text = strings.TrimPrefix(text, "no instances for ")
	var e *entry
	switch {
	case !s.opened:
		// The table's form of the goal has unknowns for the outputs, and the user's form says more.
		e = s.root
		e.goal.Excerpts = append(e.goal.Excerpts, n.Excerpt)
	case s.moving != nil:
		e = s.newEntry(text, n)
		s.moving.on = e
		e.waiters = append(e.waiters, s.moving)
		s.wait(e.goal)
	case s.partial:
		e = s.orphan(text, n)
	default:
		return false
	}
	s.opened = true
	e.unlisted = tabled
	for _, child := range n.Children {
		if kindOf(child) == candidates && strings.HasSuffix(child.Text(), "]") {
			e.untried, e.unlisted = parseCandidates(child.Text()), false
			e.goal.Excerpts = append(e.goal.Excerpts, child.Excerpt)
		}
	}
	if tabled {
		s.generators = append(s.generators, e)
	} else {
		e.goal.Remark = "no instances"
	}
	return true
}

// wait gives the moving waiter its premise.
func (s *search) wait(subgoal *transcript.Goal) {
	w := s.moving
	w.subgoal = subgoal
	w.try.Open(w.premise, subgoal)
	s.waiters = append(s.waiters, w)
	s.moving = nil
}

// endStep deals with a step that printed neither a subgoal nor an answer. Its next
// premise was in the table already.
func (s *search) endStep() {
	if s.moving == nil {
		return
	}
	s.addUnnamed(s.moving)
	s.wait(&transcript.Goal{
		Text: "a goal that was met before", Kind: transcript.Unprinted, End: transcript.Waiting, When: s.now(),
		Remark: "Lean does not name a subgoal that is already in its table",
	})
}

// apply reads "apply I to G".
func (s *search) apply(n *leantrace.Node) bool {
	s.endStep()
	s.latest = nil
	term, goal, ok := cutOutside(strings.TrimPrefix(n.Text(), "apply "), " to ")
	if !ok {
		return false
	}
	rule := ruleName(term)
	s.partial = s.partial || !s.opened
	s.opened = true
	e := s.generatorFor(rule, goal)
	if e == nil && !s.partial {
		return false
	}
	if e == nil {
		e = s.orphan(goal, n)
		e.unlisted = true
		s.generators = append(s.generators, e)
	}
	s.begin(e, &transcript.Try{Rule: rule, Excerpts: []transcript.Excerpt{n.Excerpt}})
	switch n.Mark {
	case leantrace.Failed:
		s.latest.try.Kind, s.latest.try.Remark = transcript.Refused, "does not unify"
	case leantrace.Exception:
		s.latest.try.Kind, s.latest.try.Remark = transcript.Refused, "Lean stopped while unifying"
		s.thrown = e
	default:
		s.moving = &waiter{application: s.latest, conclusion: goal}
	}
	return true
}

// begin adds a try to a goal, as the latest application.
func (s *search) begin(e *entry, try *transcript.Try) {
	try.When = s.now()
	s.latest = &application{try: e.goal.Add(try), of: e}
}

// resume reads "propagating A to subgoal S of G".
func (s *search) resume(n *leantrace.Node) bool {
	s.endStep()
	_, rest, _ := strings.Cut(n.Text(), " to subgoal ")
	subgoal, conclusion, ok := cutOutside(rest, " of ")
	if !ok {
		return false
	}
	p := propagation{subgoal, conclusion, sizeOf(n)}
	w, taken := s.receiver(p)
	s.partial = s.partial || !s.opened
	s.opened = true
	if w == nil && !s.partial {
		return false
	}
	if w == nil {
		s.begin(s.orphan(conclusion, n), &transcript.Try{Rule: "an instance applied earlier", Unnamed: true})
		w = &waiter{application: s.latest}
	} else {
		s.deliver(w, taken, p, n)
	}
	s.latest = w.application
	s.quote(n)
	s.moving = &waiter{application: w.application, premise: w.premise + 1, size: p.size, conclusion: conclusion}
	if n.Mark == leantrace.Exception {
		s.thrown = w.of
	}
	return true
}

func sizeOf(resumption *leantrace.Node) int {
	for _, child := range resumption.Children {
		if kindOf(child) == size && !child.Open {
			if n, err := strconv.Atoi(strings.TrimPrefix(child.Text(), "size: ")); err == nil {
				return n
			}
		}
	}
	return unknownSize
}

// deliver hands an answer to a waiter. If that did not open the goal itself, this names its premise.
func (s *search) deliver(w *waiter, taken *solution, p propagation, n *leantrace.Node) {
	w.taken = taken
	if w.on != nil && w.on.goal == w.subgoal {
		return
	}
	if w.on == nil && taken != nil {
		w.on = taken.of
		w.on.waiters = append(w.on.waiters, w)
	}
	excerpts := []transcript.Excerpt{n.Excerpt}
	if g := w.subgoal; g.End == transcript.Waiting {
		text := p.subgoal
		if w.on != nil && compare(w.on.goal.Text, text) == instance {
			text = w.on.goal.Text // as it was asked, before the answer filled it in
		}
		leantrace.Describe(g, text)
		g.End, g.Remark, g.Excerpts = transcript.Exhausted, "answered from Lean's table", excerpts
	}
	w.subgoal.Add(&transcript.Try{Rule: "from the table", Unnamed: true, Remark: p.subgoal, When: s.now(), Excerpts: excerpts})
}

// answer reads that the moving application has no premise left.
func (s *search) answer(n *leantrace.Node) bool {
	w := s.moving
	if w == nil {
		return s.partial || strings.HasPrefix(n.Body, "size:") || strings.HasPrefix(n.Body, "val:")
	}
	s.moving = nil
	s.quote(n)
	text := n.Text()
	if strings.Contains(text, "(size: ") && strings.Contains(text, "≥") {
		s.oversized = append(s.oversized, w.of)
		w.of.goal.LimitWhen = s.now()
		if !w.answered {
			w.try.Kind, w.try.Remark = transcript.Abandoned, "the instance is larger than synthInstance.maxSize"
		}
		return true
	}
	w.answered = true
	w.try.Kind, w.try.Remark = transcript.Applied, ""
	if w.of.answered == 0 {
		w.of.answered = s.now()
	}
	found := &solution{of: w.of, text: text, size: w.size + 1}
	if w.size == unknownSize {
		found.size = unknownSize
	}
	s.addSolution(found)
	return true
}

// innerSearch reads a search that unification ran, to fill in an instance.
func (s *search) innerSearch(n *leantrace.Node) {
	inner := newSearch(s.in, s.context, s.clock)
	inner.read(n)
	inner.root.goal.Inner = true
	if s.latest == nil {
		s.early = append(s.early, inner)
	} else {
		s.attach(inner, s.latest)
	}
}

// attach places an inner search so that it changes no goal's status.
func (s *search) attach(inner *search, a *application) {
	g := inner.root.goal
	if inner.outcome != transcript.Proved || a == nil {
		owner := s.root
		if a != nil {
			owner = a.of
		}
		try := &transcript.Try{Rule: "unification", Unnamed: true, Kind: transcript.Abandoned, When: g.When, Remark: "only unification needed this"}
		owner.goal.Add(try).Open(0, g)
		return
	}
	if a.try.Kind == transcript.Refused {
		a.try.Kind = transcript.Abandoned
	}
	a.try.Open(math.MinInt32+a.inner, g) // before every premise
	a.inner++
}
