package term

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// outside yields the characters that are in no bracket or quotation, with their offsets.
func outside(text string) iter.Seq2[int, rune] {
	return func(yield func(int, rune) bool) {
		depth := 0
		for i := 0; i < len(text); {
			r, size := utf8.DecodeRuneInString(text[i:])
			switch {
			case closerOf(r) != "":
				depth++
			case isCloser(r):
				depth = max(depth-1, 0)
			case r == '\'' || r == '"':
				size = quoted(text, i)
			case depth == 0 && !yield(i, r):
				return
			}
			i += size
		}
	}
}

// Sides splits a goal at its first "⊢" or "|-" outside brackets, if it has one.
// Hypotheses that stand on lines of their own are split by lines, and run on
// where a line is indented further; the conclusion is then one term. Otherwise
// both sides are split at their commas. It reads the whole text.
func Sides(text string) (hypotheses, conclusions []string, ok bool) {
	for i, r := range outside(text) {
		var right string
		switch {
		case r == '⊢':
			right = text[i+len("⊢"):]
		case r == '|' && isTurnstile(text, i):
			right = text[i+len("|-"):]
		default:
			continue
		}
		left := text[:i]
		if strings.Contains(left, "\n") {
			return splitLines(left), appendTerm(nil, right), true
		}
		return splitCommas(left), splitCommas(right), true
	}
	return nil, nil, false
}

func isTurnstile(text string, at int) bool {
	rest := text[at:]
	return strings.HasPrefix(rest, "|-") && !strings.HasPrefix(rest, "|->") && !strings.HasSuffix(text[:at], "|")
}

func appendTerm(terms []string, text string) []string {
	text = strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(text), ","))
	if text == "" {
		return terms
	}
	return append(terms, text)
}

func splitLines(text string) (terms []string) {
	indent := func(at int) int { return len(text[at:]) - len(strings.TrimLeft(text[at:], " \t")) }
	text = strings.TrimLeft(text, "\r\n")
	start := 0
	margin := indent(0)
	for i, r := range outside(text) {
		if r == '\n' && indent(i+1) <= margin {
			terms = appendTerm(terms, text[start:i])
			start = i + 1
		}
	}
	return appendTerm(terms, text[start:])
}

// splitCommas leaves the comma of a binder, as in "∀ x, P x", in its term.
func splitCommas(text string) (terms []string) {
	start := 0
	inBinder := false
	for i, r := range outside(text) {
		switch {
		case r == ',' && !inBinder:
			terms = appendTerm(terms, text[start:i])
			start = i + 1
		case r == ',' || r == '.' && strings.HasPrefix(text[i:], ". "):
			inBinder = false
		case startsBinder(text, i, r):
			inBinder = true
		}
	}
	return appendTerm(terms, text[start:])
}

func startsBinder(text string, at int, r rune) bool {
	if r >= utf8.RuneSelf {
		return strings.ContainsRune("∀∃∑∏⋃⋂⨆⨅∫", r)
	}
	isWord := strings.HasPrefix(text[at:], "forall ") || strings.HasPrefix(text[at:], "exists ")
	return isWord && (at == 0 || text[at-1] == ' ')
}
