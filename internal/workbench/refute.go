package workbench

import (
	"context"
	"errors"

	"github.com/zippy/zippy/core/search"
	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/modeltext"
	"github.com/zippy/zippy/internal/recording"
)

const refuteHelp = "{p, q} makes just these atoms true, and {} none; p=true, q=false will do too. " +
	"A Kripke model names its worlds, and < puts one below others: w0 {} < w1 {p}, w2 {q}. The kernel checks the claim, and a wrong one is explained."

func refute(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	if s.Time.Root().Status() == search.Proved {
		return "", errors.New("the goal is proved, so it has no countermodel")
	}
	m, err := modeltext.Read(arg, atomsOf(proverOf(s.Work)))
	if err != nil {
		return "", err
	}
	noteHelp(s.Work, recording.Help{})
	if err := settle(ctx, s.Work, m); err != nil {
		return "", err
	}
	s.EndJob()
	benchOf(s.Work).claimUnsaved = true
	return "refuted by hand. " + s.Settled.Summary(), nil
}
