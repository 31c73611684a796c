package prolog

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A frame is one call of a goal.
type frame struct {
	goal      *transcript.Goal
	predicate predicate
	level     int

	// parent called it, as this premise of this body.
	parent  *frame
	within  *body
	premise int

	// body is the one being run, or nil between two; next is the premise that it calls next.
	body *body
	next int
	// stumbled says that the last goal it called has failed.
	stumbled bool
	// open says that control is inside it.
	open bool
	// partial says that some of the calls below it are not in the log.
	partial bool

	// Its descendants follow it on the trail, up to end once it has exited.
	index, end int
	// namesake is the frame before it on the trail that has the same level and name.
	namesake *frame
}

// A body is a run of calls that one goal made: a clause, or one branch of a clause.
type body struct {
	try *transcript.Try
	// solved has, for each premise, whether any call of it has exited.
	solved   []bool
	unsolved int
	exits    int
}

func newGoal(p port, when int) *transcript.Goal {
	g := &transcript.Goal{Text: p.goal, When: when}
	var shortened bool
	g.Key, g.Unknowns, shortened = canonical(p.goal)
	if shortened || p.broken {
		g.Kind = transcript.Shortened
	}
	return g
}

// add makes g the body's subgoal for a premise.
func (b *body) add(premise int, g *transcript.Goal) {
	if premise == len(b.solved) {
		b.solved = append(b.solved, false)
		b.unsolved++
	}
	b.try.Open(premise, g)
}

func (b *body) solve(premise int) {
	if !b.solved[premise] {
		b.solved[premise] = true
		b.unsolved--
	}
}

// succeed records an exit, and the first few instances that the goal took.
func (b *body) succeed(called, instance string) {
	const listed = 3
	b.exits++
	switch {
	case instance == called:
	case b.try.Remark == "":
		b.try.Remark = "gives " + instance
	case b.exits <= listed:
		b.try.Remark += "; " + instance
	case !strings.HasSuffix(b.try.Remark, "; and more"):
		b.try.Remark += "; and more"
	}
}

// leaveOpen keeps a body that is still running from passing for solved, or for failed.
func (b *body) leaveOpen(when int) {
	if b.exits == 0 && b.unsolved == 0 {
		b.add(len(b.solved), &transcript.Goal{Text: "the trace stops here", Kind: transcript.Marker, End: transcript.Unfinished, When: when})
	}
}

// settle makes a body fail that never exited, though every goal it called did.
func (b *body) settle() {
	if b.exits == 0 && b.unsolved == 0 {
		b.try.Kind = transcript.Abandoned
		b.try.Remark = `the clause then failed, as \+ does when its goal succeeds`
	}
}

// A trail has the frames that backtracking may return to, in the order of their calls.
type trail struct {
	frames []*frame
	latest map[frameName]*frame
}

// A frameName is what every port of a frame has in common. It lacks the arity, which a wrapped line hides.
type frameName struct {
	level int
	name  string
}

func (f *frame) name() frameName { return frameName{f.level, f.predicate.name} }

func (t *trail) push(f *frame) {
	f.index, f.namesake = len(t.frames), t.latest[f.name()]
	t.frames = append(t.frames, f)
	t.latest[f.name()] = f
}

// truncate forgets all but the first n frames.
func (t *trail) truncate(n int) {
	for len(t.frames) > n {
		f := t.frames[len(t.frames)-1]
		t.frames = t.frames[:len(t.frames)-1]
		t.latest[f.name()] = f.namesake
	}
}

// lookBack bounds the frames looked at for one port, which keeps reading linear.
const lookBack = 128

// find returns the latest frame that a port can belong to, or nil. Garbage
// collection renames variables, so failing all else the name and level will do.
func (t *trail) find(name frameName, goal string) *frame {
	f := t.latest[name]
	for looked := 0; f != nil && looked < lookBack; looked++ {
		if mayBecome(f.goal.Text, goal) {
			return f
		}
		f = f.namesake
	}
	return t.latest[name]
}

// partialAbove returns the latest frame that may hide an unseen one of this level, or nil.
func (t *trail) partialAbove(level int) *frame {
	for i := len(t.frames) - 1; i >= max(0, len(t.frames)-lookBack); i-- {
		if t.frames[i].partial && t.frames[i].level < level {
			return t.frames[i]
		}
	}
	return nil
}
