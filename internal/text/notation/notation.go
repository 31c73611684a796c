// Package notation says which names can be written bare. The printer and the
// lexer both ask it, so whatever is printed reads back as the same formula.
package notation

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// NameStart reports whether a bare name may begin with r.
func NameStart(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
}

// NamePart reports whether r may continue a bare name: letters, digits,
// subscripts, accents and primes.
func NamePart(r rune) bool {
	return NameStart(r) || unicode.IsMark(r) || unicode.Is(unicode.No, r) || strings.ContainsRune("'′″‴’", r)
}

// Reserved reports whether word is a connective or a constant, in any letter case.
func Reserved(word string) bool {
	if len(word) < len("or") || len(word) > len("implies") {
		return false
	}
	switch strings.ToLower(word) {
	case "not", "and", "or", "implies", "iff", "true", "false":
		return true
	}
	return false
}

// Bare reports whether name needs no quotes.
func Bare(name string) bool {
	for i, r := range name {
		if i == 0 && !NameStart(r) || !NamePart(r) {
			return false
		}
	}
	return name != "" && !Reserved(name) && norm.NFC.IsNormalString(name)
}

// Quote returns name as it is written in a formula: bare if it can be, and
// otherwise in single quotes with \', \\, \u{1b} and \xff escapes. The result
// holds no control character, and no accent that reading would compose.
func Quote(name string) string {
	if Bare(name) {
		return name
	}
	var b strings.Builder
	b.WriteByte('\'')
	composed := norm.NFC.IsNormalString(name)
	for i, r := range name {
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(name[i:], string(utf8.RuneError)):
			fmt.Fprintf(&b, `\x%02x`, name[i])
			composed = false // an accent after it would join the escape's last letter
		case r == '\'' || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		case unicode.IsPrint(r) && (composed || r < utf8.RuneSelf):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, `\u{%x}`, r)
		}
	}
	b.WriteByte('\'')
	return b.String()
}
