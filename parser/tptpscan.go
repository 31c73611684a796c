package parser

import (
	"strings"
	"unicode/utf8"
)

// skipTPTP passes over spaces and comments. It stops at a block comment that is
// never closed. "#" is not in the standard, but some provers write comments so.
func skipTPTP(text string, at int) int {
	for ; at < len(text); at++ {
		switch text[at] {
		case ' ', '\t', '\n':
		case '%', '#':
			at = lineEnd(text, at) - 1
		case '/':
			if !strings.HasPrefix(text[at:], "/*") {
				return at
			}
			size := strings.Index(text[at+len("/*"):], "*/")
			if size < 0 {
				return at
			}
			at += size + len("/**/") - 1
		default:
			return at
		}
	}
	return at
}

func spelledTPTP(s string) kind {
	switch s {
	case "(", ")", ",":
		return punctuation(s)
	case "~", "&", "|", "=>", "<=>", "$true", "$false":
		return spelled(s)
	case "<=":
		return kindIf
	case "<~>":
		return kindXor
	case "~|":
		return kindNor
	case "~&":
		return kindNand
	}
	return kindBad
}

// scanTPTP returns the kind and size of the token that s begins with.
func scanTPTP(s string) (kind, int) {
	switch c := s[0]; c {
	case '(', ')', ',':
		return punctuation(s[:1]), 1
	case '~', '&', '|', '=', '<':
		for size := min(len("<=>"), len(s)); size > 0; size-- {
			if k := spelledTPTP(s[:size]); k != kindBad {
				return k, size
			}
		}
	}
	size, isWord := wordTPTP(s)
	switch c := s[0]; {
	case !isWord, c >= 'A' && c <= 'Z', c == '_', s[:size] == "''":
		return kindBad, size
	case c == '$':
		return spelledTPTP(s[:size]), size
	}
	if next := skipTPTP(s, size); next < len(s) && s[next] == '(' {
		return kindCall, next + 1
	}
	return kindName, size
}

// wordTPTP measures the word, number or quoted text that s begins with. Failing
// that, it measures a character, or all that an unclosed quote or comment swallows.
func wordTPTP(s string) (size int, ok bool) {
	switch c := s[0]; {
	case c == '\'' || c == '"':
		for size = 1; size < len(s) && s[size] != '\n'; size++ {
			if s[size] == c {
				return size + 1, true
			}
			if s[size] == '\\' && size+1 < len(s) && s[size+1] != '\n' {
				size++
			}
		}
		return size, false
	case isDigit(c), signedNumber(s):
		return numberSize(s), true
	case isWord(c), c == '$':
		for size = 1; size < len(s) && (isWord(s[size]) || size == 1 && s[:2] == "$$"); {
			size++
		}
		return size, true
	case strings.HasPrefix(s, "/*"):
		return len(s), false
	}
	_, size = utf8.DecodeRuneInString(s)
	return size, false
}

// numberSize measures an integer, a rational or a real.
func numberSize(s string) int {
	size := 1
	for ; size < len(s); size++ {
		c := s[size]
		digitNext := size+1 < len(s) && isDigit(s[size+1])
		exponentSign := (c == '-' || c == '+') && s[size-1]|0x20 == 'e'
		joinsDigits := digitNext && (c == '.' || c == '/' || exponentSign)
		if !isWord(c) && !joinsDigits {
			break
		}
	}
	return size
}

// nameTPTP returns the name that s begins with. 'p' is p, but '1' is not the
// number 1, so a name that could be taken for something else keeps its quotes.
func nameTPTP(s string) string {
	size, _ := wordTPTP(s)
	s = s[:size]
	if s[0] != '\'' || size == len("''") {
		return s
	}
	name := unescapeTPTP(s)
	n, ok := wordTPTP(name)
	if !ok || n != len(name) {
		return name
	}
	beginsAsName := isLetter(name[0]) || name[0] == '_' || name[0] == '$'
	if !beginsAsName {
		return s
	}
	return name
}

// unescapeTPTP takes the quotes off a name, whose only escapes are \' and \\.
func unescapeTPTP(s string) string {
	if s[0] != '\'' {
		return s
	}
	s = s[1 : len(s)-1]
	if !strings.Contains(s, `\`) {
		return s
	}
	return strings.NewReplacer(`\\`, `\`, `\'`, `'`).Replace(s)
}

// strangerTPTP explains text that is no token of a ground formula.
func strangerTPTP(at int, found, rest string) *fault {
	switch c := found[0]; {
	case strings.HasPrefix(rest, "!="):
		return faultf(at, `"!=" makes an equation, but the logic is propositional`)
	case c == '=':
		return faultf(at, `"=" makes an equation, but the logic is propositional`)
	case c == '!' || c == '?':
		return faultf(at, "%s is a quantifier, but the logic is propositional; only ground problems can be read", found)
	case c >= 'A' && c <= 'Z':
		return faultf(at, "%s is a variable, but the logic is propositional; an atom begins with a small letter, or stands in single quotes", found)
	case c == '$':
		return faultf(at, "%s has a meaning outside propositional logic; only $true and $false can be read", found)
	case found == "''":
		return faultf(at, "a quoted name cannot be empty")
	case c == '\'' || c == '"':
		return faultf(at, "this quote is never closed")
	case strings.HasPrefix(found, "/*"):
		return faultf(at, `this comment is never closed; end it with "*/"`)
	case c == '[' || c == '{', strings.HasPrefix(rest, "-->"):
		return faultf(at, `tuples and sequents cannot be read; write one formula, with round brackets`)
	}
	return faultf(at, "unknown symbol %s; the connectives of TPTP are ~ & | => <= <=> <~> ~| ~&", found)
}

// signedNumber reports whether s begins with a sign and a digit.
func signedNumber(s string) bool {
	return len(s) > 1 && (s[0] == '-' || s[0] == '+') && isDigit(s[1])
}
