package diagnose

import (
	"fmt"
	"io"
	"slices"
	"strings"

	usertext "github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/text/jsonl"
	"github.com/zippy/zippy/internal/tree"
	"github.com/zippy/zippy/internal/view"
)

// A Result is one line of diagnose --json. Its fields are a promise to scripts.
type Result struct {
	Problem  string    `json:"problem"`
	Source   string    `json:"source"`
	Goal     string    `json:"goal"`
	Outcome  string    `json:"outcome"`
	Limit    string    `json:"limit,omitempty"`
	Assumes  []string  `json:"assumes,omitempty"`
	Steps    int       `json:"steps"`
	Goals    int       `json:"goals"`
	Distinct int       `json:"distinct_goals"`
	Findings []Finding `json:"findings"`
	*Logged
	Notes []string `json:"notes,omitempty"`
	Error string   `json:"error,omitempty"`
	// Summary is what the verdict has to say besides.
	Summary string `json:"-"`
	// Verdict is the judge's, if the search was run to one.
	Verdict subject.Verdict `json:"-"`
}

// Logged is the part of a [Result] that only the search of a log has.
type Logged struct {
	File string `json:"file"`
	// Number counts the log's searches from 1, and Line is where this one starts.
	Number int `json:"number"`
	Line   int `json:"line"`
	// Unplaced counts the lines of the whole log that fit into no search.
	Unplaced int `json:"unplaced"`
}

// Proved reports whether the search was.
func (r Result) Proved() bool { return r.Outcome == string(subject.Proved) }

// tallied is the outcome as the summary of a file counts it.
func (r Result) tallied() string {
	if len(r.Assumes) > 0 {
		return r.Outcome + " on assumptions"
	}
	return r.Outcome
}

// remarkable reports whether a search deserves a heading among many. Most
// proofs have some dead end, which matters only in a large one.
func (r Result) remarkable() bool {
	const large = 200
	notesOnInput := r.Logged == nil && len(r.Notes) > 0
	return !r.Proved() || notesOnInput || len(r.Findings) > 0 && r.Goals >= large
}

// A Printer writes results, for scripts or for people.
type Printer struct {
	Out  io.Writer
	Room fit.Room
	JSON bool
	// Crowded says that the file at hand has several searches. For people, each
	// is then kept short, and the unremarkable ones are left to [Printer.EndFile].
	Crowded bool

	begun bool
	file  tally
}

// A tally is what has been seen of one file.
type tally struct {
	// outcomes are in the order in which they first came.
	outcomes []string
	counts   map[string]int
	unlisted int
	// told has the name of the first search with each goal and its causes.
	told map[string]string
}

// Print writes the result of one search.
func (p *Printer) Print(r Result) error {
	if p.JSON {
		return jsonl.NewEncoder(p.Out).Encode(r.withoutNulls())
	}
	p.file.count(r.tallied())
	if p.Crowded && !r.remarkable() {
		p.file.unlisted++
		return nil
	}
	return p.Section(fit.Stack(p.heading(r), p.body(r)))
}

// EndFile sums up a file of several searches, and makes ready for the next.
func (p *Printer) EndFile(name string) error {
	seen := p.file
	p.file = tally{}
	if !p.Crowded || len(seen.outcomes) == 0 {
		return nil
	}
	total := 0
	var parts []string
	for _, outcome := range seen.outcomes {
		total += seen.counts[outcome]
		parts = append(parts, english.Number(seen.counts[outcome])+" "+outcome)
	}
	text := fmt.Sprintf("%s: of %s searches, %s.", usertext.Visible(name), english.Number(total), strings.Join(parts, ", "))
	if seen.unlisted > 0 {
		text += fmt.Sprintf(" Not listed: %s proved without remark.", english.Number(seen.unlisted))
	}
	return p.Section(p.Room.Paragraph(text))
}

// Section writes a text for people, set off from the one before. Scripts do not get it.
func (p *Printer) Section(text string) error {
	if p.JSON {
		return nil
	}
	if p.begun {
		text = "\n" + text
	}
	p.begun = true
	_, err := fmt.Fprintln(p.Out, p.Room.Spell(text))
	return err
}

func (t *tally) count(outcome string) {
	if t.counts == nil {
		t.counts = map[string]int{}
		t.told = map[string]string{}
	}
	if t.counts[outcome] == 0 {
		t.outcomes = append(t.outcomes, outcome)
	}
	t.counts[outcome]++
}

// twin returns the name of an earlier search of which just the same was said.
func (t *tally) twin(r Result) (name string, found bool) {
	story := r.Outcome + "\n" + r.Goal
	for _, f := range r.Findings {
		story += "\n" + f.Cause
	}
	name, found = t.told[story]
	if !found {
		t.told[story] = r.name()
	}
	return name, found
}

func (r Result) withoutNulls() Result {
	r.Findings = append([]Finding{}, r.Findings...)
	for i, f := range r.Findings {
		r.Findings[i].Rules = append([]string{}, f.Rules...)
	}
	return r
}

func (r Result) name() string {
	if r.Logged == nil {
		return usertext.Visible(r.Problem)
	}
	return fmt.Sprint("search ", r.Number)
}

func (p *Printer) heading(r Result) string {
	name := r.name()
	if r.Logged != nil {
		name = fmt.Sprintf("%s:%d: %s (%s)", usertext.Visible(r.File), r.Line, name, r.origin())
	}
	const label = "  goal: "
	goal := view.Goal(tree.Text{Written: r.Goal}, p.Room.Of(p.Room.Width-len(label)))
	return fit.Stack(p.Room.Paragraph(name+": "+r.Outcome+subject.Assuming(r.Assumes)), label+goal)
}

// origin names the prover of a log's search, and the search too if it has more than a number.
func (r Result) origin() string {
	if r.Problem == fmt.Sprint(r.Number) {
		return r.Source
	}
	return r.Source + ", " + usertext.Visible(r.Problem)
}

// Size writes how many goals were opened, and how many of those differ.
func Size(goals, distinct int) string {
	if distinct == goals {
		return english.Count(goals, "goal")
	}
	return fmt.Sprintf("%s (%s distinct)", english.Count(goals, "goal"), english.Number(distinct))
}

func (p *Printer) body(r Result) string {
	room := p.Room.Indented()
	var lines []string
	say := func(text string) { lines = append(lines, room.Wrap(usertext.Visible(text))...) }
	size := english.Count(r.Steps, "step") + ", " + Size(r.Goals, r.Distinct)
	say(strings.TrimSpace(size + ". " + r.Summary))
	for _, note := range r.Notes {
		say("note: " + note)
	}
	twin, told := p.file.twin(r)
	switch {
	case len(r.Findings) == 0:
		say("Nothing stands out.")
	case told:
		say("The findings are those of " + twin + ".")
	default:
		lines = append(lines, p.findings(r.Findings, room)...)
	}
	return fit.Indent(lines)
}

func (p *Printer) findings(findings []Finding, room fit.Room) []string {
	const mostInCrowd = 3
	shown := findings
	if p.Crowded {
		shown = findings[:min(len(findings), mostInCrowd)]
	}
	var lines []string
	for i, f := range shown {
		margin := fmt.Sprintf("%d. ", i+1)
		for _, line := range f.Lines(room.Of(room.Width - len(margin))) {
			lines = append(lines, margin+line)
			margin = fit.Spaces(len(margin))
		}
	}
	if rest := len(findings) - len(shown); rest > 0 {
		lines = append(lines, room.Wrap(fmt.Sprintf("and %d more, which --problem shows", rest))...)
	}
	return lines
}

// Lines tells a finding to people: its cause, its rules, what to try, and its place.
func (f Finding) Lines(room fit.Room) []string {
	lines := room.Wrap(string(f.Kind) + ": " + f.Cause)
	if len(f.Rules) > 0 && !f.causeNamesRules() {
		lines = append(lines, room.Wrap("rules: "+Chain(f.Rules))...)
	}
	if f.Advice != "" {
		lines = append(lines, room.Wrap(f.Advice)...)
	}
	return append(lines, room.Wrap("at "+f.Place())...)
}

// causeNamesRules reports whether the cause has both ends of the chain already.
func (f Finding) causeNamesRules() bool {
	_, named, _ := strings.Cut(f.Cause, " through ")
	return strings.Contains(named, f.Rules[0]) && strings.Contains(named, f.Rules[len(f.Rules)-1])
}

// Place says where a finding first shows.
func (f Finding) Place() string {
	place := fmt.Sprintf("node %d, step %d", f.Node, f.Step)
	if f.Line > 0 {
		return fmt.Sprintf("line %d, %s", f.Line, place)
	}
	return place
}

// Chain writes rules in the order in which they lead to one another. Of many it keeps both ends.
func Chain(rules []string) string {
	const kept, longest = 4, 60
	if between := len(rules) - 2*kept; between > 1 {
		gap := fmt.Sprintf("(%s more)", english.Number(between))
		rules = slices.Concat(rules[:kept], []string{gap}, rules[len(rules)-kept:])
	}
	names := make([]string, len(rules))
	for i, rule := range rules {
		names[i] = fit.Clip(usertext.Visible(rule), longest)
	}
	return strings.Join(names, " > ")
}
