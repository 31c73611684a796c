package transcript

import (
	"fmt"
	"strings"
)

var endNames = [...]string{Limited: " [limited]", Blocked: " [blocked]", Waiting: " [waiting]", Unfinished: " [unfinished]"}

// Sketch writes a finished search as indented text, a line to each goal and try.
func (s *Search) Sketch() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s at line %d: %s\n", s.Source, s.Line, s.Outcome)
	s.Root.sketchSubgoals(&b, "")
	return b.String()
}

func (t *Try) sketchSubgoals(b *strings.Builder, indent string) {
	for _, g := range t.Subgoals {
		mark := "✗"
		if g.solved {
			mark = "✓"
		}
		fmt.Fprintf(b, "%s%s %s%s\n", indent, mark, strings.ReplaceAll(g.Text, "\n", " / "), endNames[g.End])
		for _, below := range g.Tries {
			note := ""
			if below.Kind == Refused {
				note = " [refused]"
			}
			fmt.Fprintf(b, "%s %d. %s%s\n", indent, below.step, below.Rule, note)
			below.sketchSubgoals(b, indent+"  ")
		}
	}
}
