package picture

import (
	"strings"

	"golang.org/x/text/unicode/bidi"

	"github.com/zippy/zippy/internal/text/notation"
)

// leftToRight keeps the operands of a line in their order. Left alone, a viewer
// shows two Hebrew or Arabic names from right to left, with the arrow between
// them unchanged, and so shows the converse. An invisible mark after each such
// name prevents that.
func leftToRight(line string) string {
	const invisible = "\u200e"
	if !strings.ContainsFunc(line, rightToLeft) {
		return line
	}
	var b strings.Builder
	b.WriteString(invisible)
	inName := false
	for _, r := range line {
		endsName := inName && r != ' ' && !notation.NamePart(r)
		if endsName {
			b.WriteString(invisible)
			inName = false
		}
		b.WriteRune(r)
		inName = inName || rightToLeft(r)
	}
	return b.String()
}

func rightToLeft(r rune) bool {
	p, _ := bidi.LookupRune(r)
	return p.Class() == bidi.R || p.Class() == bidi.AL || p.Class() == bidi.AN
}
