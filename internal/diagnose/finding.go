// Package diagnose says why a search failed, or took so long. It reads any tree.
package diagnose

// A Kind is a sort of finding. The values are a promise to scripts.
type Kind string

// The kinds.
const (
	Missing Kind = "missing"  // no rule fits the goal, and the root fails for want of it
	Loop    Kind = "loop"     // the rules lead from the goal back to itself
	Growth  Kind = "growth"   // the rules keep making the goal larger
	Repeat  Kind = "repeat"   // the goal was worked on many times, which is a large share of the search
	Blocked Kind = "blocked"  // the prover would not work on the goal while it has unknowns
	DeadEnd Kind = "dead-end" // the search went on elsewhere, but this failed branch cost the most
)

// A Finding is one likely cause. Its JSON fields are a promise to scripts.
type Finding struct {
	Kind Kind `json:"kind"`
	// Goal is written as its prover prints it, but on one line.
	Goal  string   `json:"goal"`
	Rules []string `json:"rules"`
	Count int      `json:"count"`
	// Node and Step are where it first shows, and Line is its place in a log.
	Node int `json:"node"`
	Step int `json:"step"`
	Line int `json:"line,omitempty"`
	// Cause says what is wrong, and Advice what to try, each in a sentence. Both
	// shorten long goals, and are fit for a terminal.
	Cause  string `json:"cause"`
	Advice string `json:"advice"`
	// Brief is the cause in a few words, to stand in a verdict.
	Brief string `json:"-"`
}

// A Report is the diagnosis of one search.
type Report struct {
	// Goals counts those that were opened, and Distinct those that differ.
	Goals, Distinct int
	// Findings has at most ten, the likeliest cause first.
	Findings []Finding
	// Busiest has the few goals that were worked on most, the busiest first.
	Busiest []Workload
}

// A Workload is the work done on all the copies of one goal.
type Workload struct {
	Goal string
	// Times counts the copies that were worked on, and Steps those taken at or below any of them.
	Times, Steps int
	// Node is the first copy.
	Node int
}
