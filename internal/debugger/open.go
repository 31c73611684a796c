package debugger

import (
	"context"
	"errors"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/fit"
)

// OpenCommand is the row for a subject of an application that sets [Session.Opener].
func OpenCommand(examples []string) Command {
	return Command{Name: "open", Args: "FILE|EXAMPLE|GOAL", Help: "start on another problem, or a log", Run: open, Steps: true, Words: OneOfWords(examples...), Keys: []Key{Bind("open ", "", "O")}}
}

// MenuCommand is the row for a subject of an application that has a start screen.
func MenuCommand() Command {
	return Command{Name: "menu", Help: "go to the start screen", Run: leave, Effect: Leave, Keys: []Key{Bind("menu", "", "Q")}}
}

// Replace switches to other work, after putting aside any by hand. It returns a
// line that says where that went.
func (s *Session) Replace(work *Work) (kept string, err error) {
	kept, err = s.Rescue()
	if err == nil {
		s.SwitchTo(work)
	}
	return kept, err
}

func open(ctx context.Context, s *Session, arg string) (string, error) {
	if s.Opener == nil {
		return "", errors.New("nothing else can be opened here")
	}
	work, err := s.Opener(ctx, s, arg)
	if err != nil {
		return "", err
	}
	kept, err := s.Replace(work)
	if err != nil {
		return "", err
	}
	s.Tutor = nil
	s.SuitView()
	heading := s.Subject.Heading(s.Time.Setup())
	opened := s.Text.Clip(source.Visible(heading.Name) + ": " + s.Words().Goals(s.Time.Root()))
	return fit.Stack(opened, heading.Warning, kept), nil
}

func leave(_ context.Context, s *Session, _ string) (string, error) {
	if !s.Screen {
		return "", errors.New(`the start screen belongs to the explorer; "zippy-tui examples" lists what it offers`)
	}
	s.EndJob()
	return s.Rescue()
}
