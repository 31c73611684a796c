package parser

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/text/notation"
)

// A scanner cuts a formula into tokens, and allocates nothing.
type scanner struct {
	text string
	at   int
	tptp bool
	last kind // "v" is a connective only after an operand
}

func (s *scanner) next() token {
	var t token
	if s.tptp {
		t.start = skipTPTP(s.text, s.at)
	} else {
		t.start, t.newLine = skip(s.text, s.at)
	}
	size := 0
	switch rest := s.text[t.start:]; {
	case rest == "":
		t.kind = kindEnd
	case s.tptp:
		t.kind, size = scanTPTP(rest)
	default:
		t.kind, size = scan(rest, s.last.endsOperand())
	}
	t.end = t.start + size
	s.at = t.end
	s.last = t.kind
	return t
}

// skip passes over spaces and comments, and reports whether a line ended.
func skip(text string, at int) (next int, newLine bool) {
	for ; at < len(text); at++ {
		switch text[at] {
		case ' ', '\t':
		case '\n':
			newLine = true
		case '#':
			at = lineEnd(text, at) - 1
		default:
			return at, newLine
		}
	}
	return at, newLine
}

func lineEnd(text string, at int) int {
	if n := strings.IndexByte(text[at:], '\n'); n >= 0 {
		return at + n
	}
	return len(text)
}

// scan returns the kind and size of the token that s begins with.
func scan(s string, operatorDue bool) (kind, int) {
	switch s[0] {
	case '(', '[', '{', ')', ']', '}', ',', ';':
		return punctuation(s[:1]), 1
	case '\'':
		size, ok := quoted(s)
		if !ok {
			return kindBad, size
		}
		return named(s, size)
	case '?':
		size := bareName(s[1:])
		ok := true
		if strings.HasPrefix(s, "?'") {
			size, ok = quoted(s[1:])
		}
		if size == 0 || !ok {
			return kindBad, 1 + size
		}
		return kindName, 1 + size
	case '\\', '$':
		size := 1
		for size < len(s) && isLetter(s[size]) {
			size++
		}
		if size > 1 {
			return spelledAnyCase(s[:size]), size
		}
	case '_':
		if strings.HasPrefix(s, "_|_") {
			return kindFalse, len("_|_")
		}
	case '!':
		if strings.HasPrefix(s, "!=") {
			return kindBad, len("!=")
		}
	}
	size := bareName(s)
	switch word := s[:size]; {
	case size == 0:
		return sign(s)
	case notation.Reserved(word), operatorDue && (word == "v" || word == "V"):
		return spelledAnyCase(word), size
	}
	return named(s, size)
}

// named classifies a name of this size: a bracket straight after it opens its arguments.
func named(s string, size int) (kind, int) {
	if size < len(s) && s[size] == '(' {
		return kindCall, size + 1
	}
	return kindName, size
}

// emojiStyle is what some keyboards put after an arrow.
const emojiStyle = "\ufe0f"

// sign reads the longest sign that s begins with.
func sign(s string) (kind, int) {
	for size := min(longestSign, len(s)); size > 0; size-- {
		if k := spelled(s[:size]); k != kindBad {
			if strings.HasPrefix(s[size:], emojiStyle) {
				size += len(emojiStyle)
			}
			return k, size
		}
	}
	_, size := utf8.DecodeRuneInString(s)
	return kindBad, size
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isWord(c byte) bool   { return isLetter(c) || isDigit(c) || c == '_' }

// bareName returns the size of the name without quotes that s begins with.
func bareName(s string) int {
	for i, r := range s {
		switch {
		case r < utf8.RuneSelf:
			if !isWord(byte(r)) && (r != '\'' || i == 0) {
				return i
			}
		case !notation.NamePart(r), i == 0 && !notation.NameStart(r):
			return i
		}
	}
	return len(s)
}

// quoted measures the quoted name that s begins with. It is ok if it is closed
// on its line and all its escapes are known.
func quoted(s string) (size int, ok bool) {
	ok = true
	for i := 1; i < len(s); {
		switch s[i] {
		case '\n':
			return 1, false
		case '\'':
			return i + 1, ok
		case '\\':
			_, n := escape(s[i:])
			ok = ok && n > 0
			i += max(n, 1)
		default:
			i++
		}
	}
	return 1, false
}

// escape reads one of the escapes that [notation.Quote] writes. Its size is 0 if there is none.
func escape(s string) (value string, size int) {
	switch {
	case strings.HasPrefix(s, `\'`), strings.HasPrefix(s, `\\`):
		return s[1:2], 2
	case strings.HasPrefix(s, `\x`) && len(s) >= len(`\xff`):
		if n, err := strconv.ParseUint(s[2:4], 16, 8); err == nil {
			return string([]byte{byte(n)}), len(`\xff`)
		}
	case strings.HasPrefix(s, `\u{`):
		digits, _, closed := strings.Cut(s[len(`\u{`):min(len(s), len(`\u{10ffff}`))], "}")
		if n, err := strconv.ParseUint(digits, 16, 24); closed && err == nil && utf8.ValidRune(rune(n)) {
			return string(rune(n)), len(`\u{}`) + len(digits)
		}
	}
	return "", 0
}

// unquote returns the name that a bare or quoted name stands for.
func unquote(name string) string {
	if name[0] != '\'' {
		return name
	}
	var out strings.Builder
	for rest := name[1 : len(name)-1]; rest != ""; {
		value, size := escape(rest)
		if size == 0 {
			value = rest[:1]
			size = 1
		}
		out.WriteString(value)
		rest = rest[size:]
	}
	return out.String()
}
