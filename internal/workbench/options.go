package workbench

import (
	"context"
	"fmt"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// restarts reports whether an option changes what the tree means.
func restarts(option string) bool { return option == "logic" || option == "rules" }

func set(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	name, value := debugger.CutOption(arg)
	if namesAssistance(name) {
		return "", errAssistanceFixed
	}
	if !restarts(name) {
		return debugger.Set(ctx, s, arg)
	}
	if value == proverOf(s.Work).Options.Get(name) {
		return fmt.Sprintf("%s is %s already", name, source.Visible(value)), nil
	}
	work, err := loadAnew(ctx, s, benchOf(s.Work).source.with(name, value).start)
	if err != nil {
		return "", err
	}
	work.Breaks.CarryOver(s.Breaks, work.Time.Setup())
	sheet := benchOf(s.Work).sheet
	kept, err := s.Replace(work)
	if err != nil {
		return "", err
	}
	sheet.adopt(work)
	o := proverOf(work).Options
	return fit.Stack(fmt.Sprintf("started again with %s in %v logic", source.Visible(o.Rules), o.Logic), kept), nil
}

func compare(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	name, value := debugger.CutOption(arg)
	if !restarts(name) {
		return debugger.Compare(ctx, s, arg)
	}
	other, err := loadAnew(ctx, s, benchOf(s.Work).source.with(name, value).start)
	if err != nil {
		return "", err
	}
	for _, c := range s.Time.Log.ChangesUpTo(s.Time.Step()) {
		_ = other.Time.Change(ctx, c.Change) // it may mean nothing under the other rules
	}
	rival := func(w *debugger.Work) debugger.Rival {
		return debugger.Rival{Title: name + " " + proverOf(w).Options.Get(name), Setup: w.Time.Setup()}
	}
	return debugger.Race(ctx, s.Text, rival(s.Work), rival(other))
}
