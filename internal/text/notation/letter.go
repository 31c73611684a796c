package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Letter returns the letter of a name such as p, φ, A₁ or x', which has only digits and primes after it.
func Letter(name string) (letter rune, ok bool) {
	letter, size := utf8.DecodeRuneInString(name)
	return letter, unicode.IsLetter(letter) && !strings.ContainsFunc(name[size:], unicode.IsLetter)
}
