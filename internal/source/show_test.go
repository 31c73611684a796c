package source_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode"

	"github.com/rivo/uniseg"
	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/source"
)

func TestVisible(t *testing.T) {
	for text, want := range map[string]string{
		"p ∧ 雨é": "p ∧ 雨é", "a\x1b[2J": `a\x1b[2J`, "\n\r\t\x7f": `\n\r\t\x7f`, "\u009b\u202e": `\u{9b}\u{202e}`, "\xff\ufffd": `\xff` + "\ufffd",
	} {
		if got := source.Visible(text); got != want {
			t.Errorf("%q: got %s", text, got)
		}
	}
	if got := source.Quote(strings.Repeat("é", 61)); got != `"`+strings.Repeat("é", 60)+`…"` {
		t.Errorf("a long quotation: %s", got)
	}
}

func TestDetail(t *testing.T) {
	first := source.ErrorAt("a\x1b", "p\n\t雨 →\t(q\n", len("p\n\t雨 →\t"), "never closed")
	second := &source.Error{File: "b", Cause: "empty"}
	want := `loading: a\x1b:2:6: never closed
  雨 → (q
       ^
b: empty
plain`
	if got := source.Detail(fmt.Errorf("loading: %w", errors.Join(first, errors.Join(second, errors.New("plain"))))); got != want {
		t.Errorf("got\n%s", got)
	}
	if got := source.Detail(nil); got != "" {
		t.Errorf("no error gives %q", got)
	}
}

func TestTheCaretIsUnderTheFault(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune("pp∧雨é \t\x1b")), 0, 300, -1)
		lines := rapid.IntRange(0, 600).Draw(t, "lines")
		before := text.Draw(t, "before")
		head := strings.Repeat("∧\n", lines) + before
		err := source.ErrorAt("f", head+"@"+text.Draw(t, "after")+"\nnext", len(head), "cause")
		if err.Line != lines+1 || err.Column != len([]rune(before))+1 {
			t.Fatalf("placed at %v", err)
		}
		shown := strings.Split(source.Detail(err), "\n")
		left, _, found := strings.Cut(shown[1], "@")
		if len(shown) != 3 || !found || uniseg.StringWidth(left) != len(shown[2])-1 || uniseg.StringWidth(shown[1]) > 80 {
			t.Fatalf("shown as\n%s", source.Detail(err))
		}
	})
}

func TestOnlyGraphicCharactersStayAsTheyAre(t *testing.T) {
	for r := range rune(0x3000) {
		kept := source.Visible(string(r)) == string(r)
		if kept != unicode.IsGraphic(r) {
			t.Errorf("%U is misjudged", r)
		}
	}
}
