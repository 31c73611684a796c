package diagnose

import (
	"context"
	"slices"

	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/tree"
)

const (
	mostFindings = 10
	mostOfAKind  = 3
	mostSuspects = 5
)

// Run diagnoses the search below root, which need not have ended, in time about
// linear in its size. It fails only with the cause of ctx ending.
func Run(ctx context.Context, setup subject.Setup, root tree.Node) (Report, error) {
	gr, err := build(ctx, setup, root)
	if err != nil {
		return Report{}, err
	}
	gr.tally()
	d := diagnosis{gr, newWriter(setup, gr)}
	report := Report{Goals: len(gr.goals), Distinct: gr.distinct(), Findings: []Finding{}}
	if gr.proved {
		report.Findings = append(report.Findings, d.ofSuccess()...)
	} else {
		report.Findings = append(report.Findings, d.ofFailure()...)
	}
	if ctx.Err() != nil {
		return Report{}, context.Cause(ctx)
	}
	report.Findings = report.Findings[:min(mostFindings, len(report.Findings))]
	report.Busiest = gr.workloads()
	return report, nil
}

// Busiest returns only that part of what [Run] reports, and so takes less time.
func Busiest(ctx context.Context, setup subject.Setup, root tree.Node) ([]Workload, error) {
	gr, err := build(ctx, setup, root)
	if err != nil {
		return nil, err
	}
	gr.tally()
	return gr.workloads(), nil
}

func (gr *graph) workloads() []Workload {
	var workloads []Workload
	for _, c := range gr.busiest() {
		workloads = append(workloads, Workload{oneLine(c.first), c.times, c.steps, c.first.node})
	}
	return workloads
}

// distinct counts by their text the goals that are not known to repeat.
func (gr *graph) distinct() int {
	count := 0
	doubtful := map[string]bool{}
	for _, c := range gr.classes {
		if c.first.Shortened || c.first.Unprinted {
			doubtful[oneLine(c.first)] = true
		} else {
			count++
		}
	}
	return count + len(doubtful)
}

// A diagnosis puts the findings of each kind in order.
type diagnosis struct {
	*graph
	write writer
}

// ofSuccess ranks what a proved search wasted.
func (d diagnosis) ofSuccess() []Finding {
	var findings []Finding
	deadEnds := d.deadEnds()
	for _, end := range deadEnds {
		findings = append(findings, d.write.deadEnd(end))
	}
	// Lean tries only the instances that its index picks, so one that does not unify is worth a word.
	if len(findings) == 0 && d.write.source == lean {
		if g := d.firstRefused(); g != nil {
			findings = append(findings, d.write.refused(g))
		}
	}
	if !d.deepened() {
		findings = append(findings, d.runaways(slices.DeleteFunc(d.loops(), d.cheap))...)
	}
	r, repeated := d.repetition()
	if !repeated {
		return findings
	}
	if len(deadEnds) > 0 && deadEnds[0].steps >= r.copies {
		return append(findings, d.write.repeat(r))
	}
	return slices.Insert(findings, 0, d.write.repeat(r))
}

// cheap reports whether a loop cost a proved search too little to speak of.
func (d diagnosis) cheap(l loop) bool {
	const fewRepeats = 10
	return l.pruned || l.count < fewRepeats && !d.metLimit
}

// deepened reports whether the search started afresh after meeting a limit, as
// iterative deepening does, to which a loop does no harm.
func (gr *graph) deepened() bool {
	return slices.ContainsFunc(gr.root.premises, func(p *premise) bool {
		return len(p.openings) > 1 && p.openings[0].endless && p.openings[0].class == p.openings[1].class
	})
}

// ofFailure puts first what kept the search from ending, and then what it lacked.
// A loop that was cut short harmlessly goes after a goal that is plainly missing.
func (d diagnosis) ofFailure() []Finding {
	loops := d.loops()
	runaways := d.runaways(loops)
	harmless := len(runaways) == len(loops) && !slices.ContainsFunc(loops, func(l loop) bool { return !l.pruned })
	var suspects []suspect
	if !slices.ContainsFunc(loops, func(l loop) bool { return l.lossy }) {
		suspects = d.suspects()
	}
	if d.metLimit {
		// A test that fails then is most likely the one that noticed the limit.
		suspects = slices.DeleteFunc(suspects, func(s suspect) bool { return s.goal.isTest() })
	}
	lacks := d.lacks(suspects)
	if g, onAncestor := d.waiting(); g != nil && len(runaways) == 0 && (onAncestor || len(lacks) == 0) {
		runaways = []Finding{d.write.waiting(g)}
	}
	findings := slices.Concat(runaways, lacks)
	if harmless && len(lacks) > 0 && suspects[0].apart {
		findings = slices.Concat(lacks[:1], runaways, lacks[1:])
	}
	if r, repeated := d.repetition(); repeated {
		findings = slices.Insert(findings, min(len(findings), max(len(runaways)+1, 2)), d.write.repeat(r))
	}
	if len(findings) > 0 {
		return findings
	}
	if spirals := d.spirals(d.frontier()); len(spirals) > 0 && spirals[0].last.limited {
		return []Finding{d.write.tooDeep(spirals[0])}
	}
	if t := d.unexplained(); t != nil {
		return []Finding{d.write.unexplained(t)}
	}
	for _, end := range d.deadEnds() {
		findings = append(findings, d.write.deadEnd(end))
	}
	return findings
}

// runaways ranks the loops and the growth by how much of the frontier each accounts for.
func (d diagnosis) runaways(loops []loop) []Finding {
	frontier := d.frontier()
	looped := 0
	for _, g := range frontier {
		if g.looping {
			looped++
		}
	}
	var before, shown, after []Finding
	for _, l := range loops {
		shown = append(shown, d.write.loop(l))
	}
	spirals := d.spirals(frontier)
	for _, s := range spirals[:min(mostOfAKind, len(spirals))] {
		unreadable := s.last.Unprinted || s.last.Shortened
		switch {
		case s.grows && s.ends > looped:
			before = append(before, d.write.growth(s))
		case s.grows:
			after = append(after, d.write.growth(s))
		case unreadable && s.last.limited && len(loops) == 0 && !d.proved:
			after = append(after, d.write.cycle(s))
		}
	}
	return slices.Concat(before, shown, after)
}

func (d diagnosis) lacks(suspects []suspect) []Finding {
	var findings []Finding
	for _, s := range suspects[:min(mostSuspects, len(suspects))] {
		rule, withheld := d.write.idleRule(s.goal)
		switch {
		case s.goal.Blocked:
			findings = append(findings, d.write.blocked(s))
		case withheld:
		case rule != "":
			findings = append(findings, d.write.switchedOff(s, rule))
		case s.goal.Unprinted:
			findings = append(findings, d.write.deadEnd(deadEnd{end: s.goal, steps: s.goal.depth, count: 1}))
		default:
			findings = append(findings, d.write.missing(s))
		}
	}
	return findings
}
