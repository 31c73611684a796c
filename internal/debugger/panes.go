package debugger

import (
	"context"
	"errors"
)

var (
	zoomWords = []string{"tree", "goal", "clusters", "queue", "off"}
	sideWords = []string{"on", "off"}
)

// arrange returns a command that only checks its word, and leaves the rest to the screen.
func arrange(words []string) Func {
	return func(_ context.Context, s *Session, arg string) (string, error) {
		if !s.Screen {
			return "", errors.New("panes belong to the explorer; these lines have none")
		}
		if arg == "" {
			return "", nil
		}
		return OneOf(arg, words...)
	}
}
