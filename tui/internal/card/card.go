// Package card draws the task of a lesson.
package card

import (
	"fmt"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
	"github.com/zippy/zippy/tui/internal/canvas"
)

type paragraph struct {
	text string
	role themes.Role
}

// paragraphs ends with what to do. Where the card stands above the tree there is
// no room for all, and feedback takes the place of the explanation.
func paragraphs(c *debugger.Card, roomy bool) []paragraph {
	explanation := paragraph{c.Text, themes.Text}
	feedback := paragraph{c.Feedback, themes.Warning}
	ask := paragraph{"▸ " + c.Ask, themes.Next}
	if c.Done {
		feedback = paragraph{"✓ " + c.Feedback, themes.Proved}
		ask.text = "▸ Press enter to go on."
	}
	if c.Last {
		ask.text = "▸ Press enter for the start screen."
	}
	switch {
	case c.Feedback == "":
		return []paragraph{explanation, ask}
	case roomy:
		return []paragraph{explanation, feedback, ask}
	}
	return []paragraph{feedback, ask}
}

// Height returns the rows for a card as wide as a. They are enough for the
// explanation too, so that feedback moves nothing.
func Height(c *debugger.Card, a canvas.Area) int {
	room := fit.Room{Width: a.W - 4, ASCII: a.ASCII}
	height := func(c *debugger.Card) int {
		rows := 2
		for _, p := range paragraphs(c, false) {
			rows += len(room.Wrap(p.text))
		}
		return rows
	}
	return max(height(c), height(&debugger.Card{Text: c.Text, Ask: c.Ask}))
}

// Draw draws the card. What to do is never the part that is cut off.
func Draw(a canvas.Area, c *debugger.Card) {
	roomy := a.H > 16
	a = a.Box(c.Title, fmt.Sprintf("%d of %d", c.Task, c.Tasks), false).Padded()
	all := paragraphs(c, roomy)
	ask := all[len(all)-1]
	askLines := a.Room().Wrap(ask.text)
	above, _ := a.Cut(a.H - len(askLines))
	y := 0
	for _, p := range all[:len(all)-1] {
		y = above.Wrapped(y, p.text, p.role)
		if roomy {
			y++
		}
	}
	a.Lines(min(y, above.H), askLines, ask.role)
}
