package tui

import (
	"fmt"

	"github.com/zippy/zippy/internal/debugger"
	"github.com/zippy/zippy/internal/text/fit"
	"github.com/zippy/zippy/themes"
)

// cardText returns the paragraphs of a lesson's card. Where it stands above the
// tree there is no room for all, and feedback takes the place of the explanation.
func cardText(card *debugger.Card, roomy bool) []message {
	text, ask := message{card.Text, themes.Text}, message{"▸ " + card.Ask, themes.Next}
	feedback := message{card.Feedback, themes.Warning}
	if card.Done {
		feedback, ask.text = message{"✓ " + card.Feedback, themes.Proved}, "▸ Press enter to go on."
	}
	if card.Last {
		ask.text = "▸ Press enter for the start screen."
	}
	switch {
	case card.Feedback == "":
		return []message{text, ask}
	case roomy:
		return []message{text, feedback, ask}
	}
	return []message{feedback, ask}
}

// cardHeight is enough for the explanation too, so that feedback moves nothing.
func cardHeight(card *debugger.Card, body area) (most int) {
	fresh := *card
	fresh.Feedback, fresh.Done, fresh.Last = "", false, false
	for _, c := range []*debugger.Card{card, &fresh} {
		rows := 2
		for _, paragraph := range cardText(c, false) {
			rows += len(fit.Room{Width: body.w - 4, ASCII: body.ascii}.Wrap(paragraph.text))
		}
		most = max(most, rows)
	}
	return most
}

func drawCard(a area, card *debugger.Card) {
	roomy := a.h > 16
	a = a.box(card.Title, fmt.Sprintf("%d of %d", card.Task, card.Tasks), false).padded()
	paragraphs, y := cardText(card, roomy), 0
	last := paragraphs[len(paragraphs)-1]
	ask := a.room().Wrap(last.text)
	above, _ := a.cut(a.h - len(ask)) // what to do is never the part cut off
	for _, paragraph := range paragraphs[:len(paragraphs)-1] {
		if y = above.wrapped(y, paragraph.text, paragraph.role); roomy {
			y++
		}
	}
	a.lines(min(y, above.h), ask, last.role)
}
