package notation_test

import (
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/notation"
)

func TestBareNamesStayBare(t *testing.T) {
	for _, name := range []string{"p", "P2", "p₁", "φ′", "p''", "雨", "café", "_", "1", "v", "notes", "android"} {
		if got := notation.Quote(name); got != name {
			t.Errorf("%s is written %s", name, got)
		}
	}
}

func TestQuote(t *testing.T) {
	for name, want := range map[string]string{
		"": `''`, "a b": `'a b'`, "NOT": `'NOT'`, "false": `'false'`, "₁": `'₁'`, `'\`: `'\'\\'`,
		"\x1b[2J": `'\u{1b}[2J'`, "a\u00a0": `'a\u{a0}'`, "a\xff": `'a\xff'`, "\ufffd": "'\ufffd'", "e\u0301": `'e\u{301}'`,
	} {
		if got := notation.Quote(name); got != want {
			t.Errorf("%q is written %s; want %s", name, got, want)
		}
	}
}

func TestReadingChangesNoWrittenName(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		written := notation.Quote(rapid.String().Draw(t, "name"))
		if source.Clean(written) != written || strings.ContainsFunc(written, unicode.IsControl) {
			t.Fatalf("written as %q", written)
		}
	})
}
