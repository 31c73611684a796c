// Package transcript is a search as its prover's log tells it: goals, the rules
// tried on each, and the subgoals that those left. Each prover's reader builds
// one, and package replay turns it into a search tree.
package transcript

// An Excerpt is some lines of a log, as they stand there.
type Excerpt struct {
	// Line is the number of the first, from 1.
	Line int
	Text string
}

// A Goal is one opening of a goal. If the prover opens it again, that is another.
type Goal struct {
	// Text is on one line, as the prover prints it, unless it has hypotheses. Those
	// stand a line each above a last line that begins with "⊢".
	Text string
	// Key is Text with its unknowns numbered in order of appearance, so that repeats
	// are alike. It may be left empty if it is the same as Text.
	Key      string
	Unknowns []string
	Kind     GoalKind
	End      End
	// Remark is what else the log says of it, in a few words.
	Remark   string
	Excerpts []Excerpt
	Tries    []*Try
	// When orders the goals and tries of one search in time. Any rising number will do.
	When int
	// LimitWhen is when a [Limited] goal met its limit, if that was later than its last try.
	LimitWhen int
	// Inner says that it is the root of a search which a rule started.
	Inner bool
	// BuiltIn says that the prover decides it by itself, as Prolog does 1>2, so that
	// its failure is not for want of a rule.
	BuiltIn bool

	premise int
	solved  bool
}

// A GoalKind says how far a goal's text can be trusted.
type GoalKind uint8

// The kinds of goal.
const (
	Printed   GoalKind = iota
	Shortened          // the prover left parts out, so goals that read alike may differ
	Unprinted          // the prover worked on it, but Text only describes it
	Choice             // no goal of the prover's: its tries hold the openings of one premise
	Marker             // no goal of the prover's: it stands for a failure, or for goals never reached
)

// An End is what became of a goal after its last try.
type End uint8

// The ends.
const (
	Exhausted  End = iota // it was solved, or nothing was left to try
	Limited               // a limit stopped the work on it
	Blocked               // the prover would not work on it while it has unknowns
	Waiting               // it waits for the answers to a goal that is open elsewhere
	Unfinished            // the search, or the log, ended first
)

// A Try is one rule tried on one goal.
type Try struct {
	// Rule is the name that the user knows it by.
	Rule string
	Kind TryKind
	// Remark says why it failed, or how it was applied.
	Remark string
	// Probability is the rule's own, up to 1, or 0 if the prover has none.
	Probability float64
	// Subgoals holds a goal for each premise that was reached; see [Try.Open].
	Subgoals []*Goal
	// Premises is how many subgoals it left, if the log says so.
	Premises int
	Excerpts []Excerpt
	When     int
	// Unnamed says that the log gives no rule, so that Rule only describes the try.
	Unnamed bool

	step int
}

// A TryKind says how a try came out.
type TryKind uint8

// The kinds of try.
const (
	Applied   TryKind = iota // it succeeds if its subgoals do
	Refused                  // the rule did not apply
	Abandoned                // it failed, even if all its subgoals were solved
	Opening                  // no rule: it holds one opening of a [Choice]
	GaveUp                   // no rule: the prover met its limit here
)

// Add appends a try to a goal, and returns it.
func (g *Goal) Add(t *Try) *Try {
	g.Tries = append(g.Tries, t)
	return t
}

// Open makes g the subgoal for a premise, counted from 0. A prover that
// backtracks into an earlier premise opens the later ones again, often with other
// text. The premise then becomes a [Choice], which is solved if any opening is.
func (t *Try) Open(premise int, g *Goal) {
	g.premise = premise
	at := len(t.Subgoals)
	for at > 0 && t.Subgoals[at-1].premise >= premise {
		at--
	}
	if at == len(t.Subgoals) || t.Subgoals[at].premise != premise {
		t.Subgoals = append(t.Subgoals, nil)
		copy(t.Subgoals[at+1:], t.Subgoals[at:])
		t.Subgoals[at] = g
		return
	}
	if first := t.Subgoals[at]; first.Kind != Choice {
		t.Subgoals[at] = &Goal{Kind: Choice, When: first.When, premise: premise}
		t.Subgoals[at].addOpening(first)
	}
	t.Subgoals[at].addOpening(g)
}

func (g *Goal) addOpening(opening *Goal) {
	g.Add(&Try{Rule: "attempt", Kind: Opening, Unnamed: true, Subgoals: []*Goal{opening}, When: opening.When})
}

// Solved reports whether the goal was solved at any time. [Search.Finish] works it out.
func (g *Goal) Solved() bool { return g.solved }

// Step is the try's place in the replay, from 1. [Search.Finish] works it out.
func (t *Try) Step() int { return t.step }

// Real reports whether the goal is one that the prover opened.
func (g *Goal) Real() bool { return g.Kind != Choice && g.Kind != Marker }

// Identity is the same for goals that repeat one another.
func (g *Goal) Identity() string {
	if g.Key != "" {
		return g.Key
	}
	return g.Text
}

// Line is where the goal first shows in the log, or 0.
func (g *Goal) Line() int {
	if len(g.Excerpts) == 0 {
		return 0
	}
	return g.Excerpts[0].Line
}
