package workbench

import (
	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/prover"
	"github.com/zippy/zippy/internal/recording"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/internal/timeline"
)

// Attend notes any help that a command gave, keeps the work, and says how to go on.
func (b *bench) Attend(s *debugger.Session, r debugger.Result) string {
	if s.Tutor != nil {
		return ""
	}
	var command string
	if r.Err == nil {
		command = b.Table().Name(r.Command)
	}
	verdict, _ := s.Verdict()
	b.ranDecide = b.ranDecide || len(decideSteps(s.Work)) > 0
	noteHelp(s.Work, recording.Help{
		Hint:         command == "hint",
		Countermodel: command == "export" && verdict.State() == prover.Refuted,
		DeadEnds:     s.Look.Overlay && !b.file.Unassisted,
		Search:       command == "compare",
	})
	var advice string
	if command == "apply" || command == "refute" {
		advice = b.advice(s)
	}
	if b.sheet.journal == nil {
		return advice
	}
	if command != "problem" {
		b.sheet.journal.notice = ""
	}
	// Resumed steps that are undone are about to leave the state folder.
	s.Unsaved = s.Unsaved || b.resumed && s.Time.Step() < s.Time.End()
	leaving := r.Effect == debugger.Quit || r.Effect == debugger.Leave
	return fit.Stack(advice, b.sheet.journal.keep(s.Work, leaving))
}

// noteHelp adds to the help on a goal. What is shown once it is finished gives nothing away.
func noteHelp(w *debugger.Work, given recording.Help) {
	if !finished(w) {
		benchOf(w).sheet.help[indexOf(w)] = helpOn(w).With(given)
	}
}

// decideSteps returns the user's steps, past and future, whose tactic can run the decision procedure.
func decideSteps(w *debugger.Work) []timeline.Record {
	var steps []timeline.Record
	log := &w.Time.Log
	for _, event := range w.Time.Events() {
		if event.Setting {
			continue
		}
		step := log.Records[event.Step-1]
		if powersOf(benchOf(w).first, log.Rules[step.Rule].Base).decides {
			steps = append(steps, step)
		}
	}
	return steps
}

// advice follows a move by hand.
func (b *bench) advice(s *debugger.Session) string {
	if finished(s.Work) && len(b.file.Goals) > 1 {
		return b.catalogue().wayOn(s.Screen)
	}
	if finished(s.Work) {
		return ""
	}
	made := s.Time.Log.Move(s.Time.Root(), s.Time.Step()).Application
	deadEnd := made != nil && made.Status() != search.Proved && made.Pending() == 0
	verdict, _ := s.Verdict()
	// Without assistance, the verdict stuck points to refute itself.
	if !deadEnd || verdict.State() == prover.Stuck {
		return ""
	}
	return s.Words().Pointer("refute ") + "."
}
