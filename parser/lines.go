package parser

import (
	"slices"
	"strings"
)

// blanks passes over spaces within a line.
func blanks(text string, at int) int {
	for at < len(text) && (text[at] == ' ' || text[at] == '\t') {
		at++
	}
	return at
}

// lineIsOver reports whether the line holds nothing more than a comment.
func lineIsOver(text string, at int) bool {
	at = blanks(text, at)
	return at == len(text) || text[at] == '\n' || text[at] == '#'
}

// dashes reports whether the line that begins at start is the bar of a rule.
func (r *reader) dashes(start int) (end int, ok bool) {
	end = len(r.text)
	count := 0
	for i, c := range r.text[start:] {
		if !strings.ContainsRune("-─—–", c) {
			end = start + i
			break
		}
		count++
	}
	return end, count >= 3 && lineIsOver(r.text, end)
}

// findDashes looks for the bar of the rule whose first line ends at the given
// offset. If another statement comes first, it returns where that begins.
func (r *reader) findDashes(at int) (start, end int, found bool) {
	for at, _ = skip(r.text, at); at < len(r.text); at, _ = skip(r.text, lineEnd(r.text, at)) {
		if end, ok := r.dashes(at); ok {
			return at, end, true
		}
		k, doubtful := r.firstWord(at)
		beginsRule := k == Rule || k == axiom
		if beginsRule || k != "" && !doubtful {
			break
		}
	}
	return at, at, false
}

// interrupts reports whether the line that begins at start cannot be part of a formula above it.
func (r *reader) interrupts(start int) bool {
	if _, ok := r.dashes(start); ok {
		return true
	}
	k := r.keyword(start)
	return k != "" && !lineIsOver(r.text, start+len(k))
}

// keyword returns the keyword of the line that begins at start, or "" if it is a
// plain goal. Keywords are not reserved: "use → wear" is about the atom use.
func (r *reader) keyword(start int) Keyword {
	k, doubtful := r.firstWord(start)
	if !doubtful {
		return k
	}
	// A connective follows, but it may be a name, as in "rule and 50%".
	end := lineEnd(r.text, start)
	line, _, _ := strings.Cut(r.text[start:end], "#")
	line = strings.TrimRight(line, " \t")
	meant := false
	switch k {
	case Rule, axiom:
		_, _, meant = r.findDashes(end)
	case Priority:
		meant = strings.HasSuffix(line, "%") || strings.HasSuffix(line, " safe") || strings.HasSuffix(line, " off")
	case TacticDef:
		meant = strings.Contains(line, " = ") || strings.HasSuffix(line, " =")
	default:
	}
	if meant {
		return k
	}
	return ""
}

// firstWord returns the keyword that a line begins with, and whether what
// follows makes it look like an atom.
func (r *reader) firstWord(start int) (k Keyword, doubtful bool) {
	end := start + bareName(r.text[start:min(start+len("priority")+4, len(r.text))])
	if !slices.Contains(keywords, r.text[start:end]) {
		return "", false
	}
	k = Keyword(r.text[start:end])
	next := blanks(r.text, end)
	switch {
	case lineIsOver(r.text, end):
		return k, false
	case k == Goal:
		return k, r.goalIsAtom(end)
	case next == end && stringSize(r.text[next:]) == 0:
		return "", false
	}
	follows, alone := r.connectiveWord(next)
	takesName := k == Logic || k == Use || k == Set
	readsAsOperand := follows.infix() && follows != kindOr
	return k, alone || takesName && readsAsOperand
}

// connectiveWord returns the kind of the token at an offset, and whether it
// stands alone and could follow an atom.
func (r *reader) connectiveWord(at int) (kind, bool) {
	k, size := scan(r.text[at:], true)
	if k == kindComma || k == kindSemicolon || k == kindClose {
		return k, true
	}
	return k, (k.infix() || k == kindTurnstile) && (blanks(r.text, at+size) > at+size || lineIsOver(r.text, at+size))
}

// goalIsAtom reports whether the word "goal", which ends at the given offset, is an atom.
func (r *reader) goalIsAtom(end int) bool {
	if _, after := r.label(end); after > end {
		return false
	}
	s := scanner{text: r.text[:lineEnd(r.text, end)], at: end}
	t := s.next()
	if r.text[end] != '(' {
		return t.kind.infix() || t.kind == kindClose || t.kind == kindSemicolon
	}
	// "goal(a, b)" is an atom with arguments, but "goal(p → p)" is a statement.
	for depth := 1; depth > 0; {
		t = s.next()
		switch t.kind {
		case kindCall:
			depth++
		case kindClose:
			depth--
		case kindName, kindComma:
		default:
			return false
		}
	}
	return true
}
