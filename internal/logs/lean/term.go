package lean

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/leantrace"
)

// A likeness says how well a term, as printed later, fits one printed earlier.
type likeness uint8

const (
	unlike    likeness = iota
	sameClass          // filling in an unknown can change how all the rest is printed
	instance           // it is the earlier one, with any unknowns filled in
)

func compare(earlier, later string) likeness {
	switch {
	case earlier == later || fills(earlier, later):
		return instance
	case head(earlier) == head(later):
		return sameClass
	}
	return unlike
}

// fills reports whether the text around pattern's unknowns is all in term, in order.
func fills(pattern, term string) bool {
	piece, unknown, pattern := leantrace.CutUnknown(pattern)
	term, ok := strings.CutPrefix(term, piece)
	if !ok || unknown == "" {
		return false
	}
	for {
		piece, unknown, pattern = leantrace.CutUnknown(pattern)
		if unknown == "" {
			return strings.HasSuffix(term, piece)
		}
		_, term, ok = strings.Cut(term, piece)
		if !ok {
			return false
		}
	}
}

func head(term string) string {
	name, _, _ := strings.Cut(term, " ")
	return name
}

// cutOutside is [strings.Cut] at the first separator that no bracket encloses.
func cutOutside(text, separator string) (before, after string, found bool) {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
		if depth <= 0 && strings.HasPrefix(text[i:], separator) {
			return text[:i], text[i+len(separator):], true
		}
	}
	return text, "", false
}

// parseCandidates reads "#[a, @b]".
func parseCandidates(text string) (names []string) {
	_, text, _ = strings.Cut(text, "#[")
	text = strings.TrimSuffix(text, "]")
	for text != "" {
		var name string
		name, text, _ = cutOutside(text, ", ")
		names = append(names, ruleName(name))
	}
	return names
}

// ruleName drops the "@" and any universe levels.
func ruleName(term string) string {
	name, _, _ := strings.Cut(strings.TrimPrefix(term, "@"), ".{")
	return name
}
