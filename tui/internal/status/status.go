// Package status draws the first and the last line of the screen: what is open
// and how it stands, and the keys of the moment.
package status

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/subject"
	"github.com/zippy/zippy/internal/text/english"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

// Role returns the colour of a search's state.
func Role(state subject.State) themes.Role {
	switch state {
	case subject.Proved:
		return themes.Proved
	case subject.Refuted, subject.Stuck, subject.Unproved:
		return themes.Warning
	case subject.Limited, subject.Postponed, subject.Unfinished:
		return themes.Cut
	case subject.Failed:
		return themes.Error
	default:
		return themes.Text
	}
}

// DrawBanner draws the first line when nothing is open. A note takes the place of the name.
func DrawBanner(a canvas.Area, note string) {
	a.Fill(" ", themes.Bar)
	a.Clipped(1, 0, cmp.Or(note, "Zippy · proof search as a tree that you can walk"), themes.Bar)
}

// Draw draws the first line. It keeps the step and the state whatever else has
// to go, and then as many of the notes as fit.
func Draw(a canvas.Area, snap *debugger.Snapshot, notes ...string) {
	a.Fill(" ", themes.Bar)
	fits := func(text string) bool { return a.Measure(text)+2 <= a.W }
	right := standing(a, snap)
	if !fits(right) {
		a.Put(0, 0, right, themes.Bar)
		return
	}
	for _, note := range notes {
		if note != "" && fits(note+" · "+right) {
			right = note + " · " + right
		}
	}
	rightStart := a.Right(0, right+" ", themes.Bar)
	left := a.Part(1, 0, rightStart-3, 1)
	if left.W < 6 {
		return
	}
	parts := append([]string{name(snap)}, snap.Heading.Notes...)
	for len(parts) > 1 && a.Measure(strings.Join(parts, " · ")) > left.W {
		parts = parts[:len(parts)-1]
	}
	left.Clipped(0, 0, strings.Join(parts, " · "), themes.Bar)
}

// standing words the step and the state as fully as there is room for. A
// verdict's caveat outlasts the step, and at last the verdict's own word.
func standing(a canvas.Area, snap *debugger.Snapshot) string {
	const roomForName = 24
	o := snap.Outcome
	step, state := fmt.Sprintf("step %d", snap.Step), string(o.Verdict)
	var forms []string
	switch {
	case len(o.Assumes) > 0:
		named := step + " · " + state + subject.Assuming(o.Assumes)
		if a.Measure(named)+roomForName <= a.W {
			return named
		}
		state += ", assuming " + english.Count(len(o.Assumes), "rule")
		forms = []string{step + " · " + state, state, "assumed"}
	case o.Scope != "":
		state += " (" + o.Scope + ")"
		forms = []string{step + " · " + state, state, string(o.Verdict)}
	default:
		forms = []string{step + " · " + state, step + " " + state}
	}
	for _, form := range forms {
		if a.Measure(form)+2 <= a.W {
			return form
		}
	}
	return forms[len(forms)-1]
}

func name(snap *debugger.Snapshot) string {
	switch goals := snap.Catalogue; {
	case snap.Lesson != nil:
		return snap.Lesson.Lesson
	case goals != nil && goals.Len() > 1:
		return fmt.Sprintf("%s (%d of %d)", snap.Heading.Name, goals.Current()+1, goals.Len())
	}
	return snap.Heading.Name
}
