package terminal

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestAnAnswerIsSiftedOutHoweverItIsSplit(t *testing.T) {
	typed := rapid.SampledFrom([]string{"", "q", "11;", "\x1b[A", "é\r", "\x1b]x"})
	rapid.Check(t, func(t *rapid.T) {
		before, after := typed.Draw(t, "before"), typed.Draw(t, "after")
		answer := "\x1b]11;rgb:ffff/ffff/dddd" + rapid.SampledFrom([]string{"\a", "\x1b\\"}).Draw(t, "end")
		var keys, held []byte
		var answers []string
		for piece := range slices.Chunk([]byte(before+answer+after), rapid.IntRange(1, 40).Draw(t, "size")) {
			passed, found, undecided := sift(slices.Concat(held, piece))
			keys = append(keys, passed...)
			held = undecided
			for _, a := range found {
				answers = append(answers, string(a))
			}
		}
		if string(keys) != before+after || !slices.Equal(answers, []string{answer}) {
			t.Fatalf("keys %q, answers %q", keys, answers)
		}
	})
}

func TestDarkAndLightAnswers(t *testing.T) {
	for colour, dark := range map[string]bool{
		"rgb:0000/0000/0000": true, "rgb:1e/1e/1e": true, "rgb:0/0/f": true,
		"rgb:ff/ff/ff": false, "rgb:f/f/d": false, "rgba:fdfd/f6f6/e3e3/ffff": false,
	} {
		if msg, ok := readAnswer([]byte(answerStart + colour + "\a")); !ok || msg.Dark != dark {
			t.Errorf("%s: %+v, %t", colour, msg, ok)
		}
	}
}
