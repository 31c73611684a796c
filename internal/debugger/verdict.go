package debugger

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/diagnose"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/internal/timeline"
)

// verdicts remembers the last verdict that was worked out, since a judge may take long.
type verdicts struct {
	last  subject.Verdict
	given timeline.Moment
	// cause is the first finding, if the verdict needs one. While causeDue, it is still to be looked for.
	cause    string
	causeDue bool
}

func (v *verdicts) keep(verdict subject.Verdict, t *timeline.Timeline) {
	*v = verdicts{last: verdict, given: t.Moment()}
	v.causeDue = verdict.State().Unsettled() && verdict.Limit() != subject.Interrupted
}

// explain looks for the cause of the verdict just kept, if ctx lasts.
func (v *verdicts) explain(ctx context.Context, t *timeline.Timeline) {
	if v.causeDue && v.given == t.Moment() {
		v.cause = diagnose.Glance(ctx, t.Setup(), t.Now())
		v.causeDue = ctx.Err() != nil
	}
}

// at returns the verdict at the present step, and false if it or its cause is still to be worked out.
func (v *verdicts) at(t *timeline.Timeline) (subject.Verdict, bool) {
	now := t.Moment()
	if v.last != nil && v.given.Version == now.Version {
		staysProved := v.last.State() == subject.Proved && v.given.Step < now.Step
		if v.given.Step == now.Step || staysProved {
			return v.last, !v.causeDue
		}
	}
	stepsLeft := t.Setup().Options().StepsLeft(now.Step)
	goesOn := t.Root().Status() != search.Proved && t.Root().Pending() > 0 && stepsLeft
	return subject.Undecided, goesOn
}

// evidence names the command that shows more of each verdict.
var evidence = map[subject.State]string{subject.Proved: "proof", subject.Refuted: "model"}

// verdictLine announces the verdict, if this step has one.
func verdictLine(s *Session) string {
	verdict, _ := s.Verdict()
	state, step := verdict.State(), s.Time.Step()
	// An exhaustive search goes on after its proof, and need not say so at every step.
	oldNews := state == subject.Proved && s.Time.Root().Pending() > 0 && s.verdicts.given.Step != step
	if state == subject.Searching || oldNews {
		return ""
	}
	line := fmt.Sprintf("%s after %s", state, english.Count(step, "step"))
	if s.verdicts.cause != "" {
		line += ": " + s.verdicts.cause
	}
	line += ". " + verdict.Summary()
	command := evidence[state]
	if state.Unsettled() {
		command = "diagnose"
	}
	if s.Subject.Table().Has(command) {
		line += " " + s.Words().Pointer(command) + "."
	}
	if state == subject.Refuted && s.Settled == nil && s.Time.Root().Pending() > 0 && s.Time.Setup().Options().StepsLeft(step) {
		line += " The search can go on, but will find no proof."
	}
	if annotated, ok := verdict.(subject.Annotated); ok {
		for _, note := range annotated.Notes() {
			line += "\nnote: " + note
		}
	}
	// On a screen the verdict takes the place of the notes that the subject opened with.
	if heading := s.Subject.Heading(s.Time.Setup()); s.Screen && len(heading.InputNotes) > 0 {
		line += "\n" + heading.Warning
	}
	return line
}
