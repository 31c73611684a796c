package workbench

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/debugger"
)

var errNoLesson = errors.New(`this is not a lesson; "zippy-tui learn" starts one`)

func turnLesson(ctx context.Context, s *debugger.Session, arg string) (string, error) {
	if s.Tutor == nil {
		return "", errNoLesson
	}
	if arg == "" {
		return s.Tutor.Turn(ctx, s, "")
	}
	word, err := debugger.OneOf(arg, "next", "back", "again", "solve")
	if err != nil {
		return "", err
	}
	return s.Tutor.Turn(ctx, s, word)
}

func answer(_ context.Context, s *debugger.Session, arg string) (string, error) {
	if s.Tutor == nil {
		return "", errNoLesson
	}
	return "", s.Tutor.Answer(arg)
}
