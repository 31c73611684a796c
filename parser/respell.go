package parser

import (
	"regexp"
	"strings"
)

// bothWays is the turnstile of two formulas that follow from each other.
const bothWays = "⟛"

// otherSigns holds pairs of a sign and its usual spelling. Of two that begin alike, the longer is first.
var otherSigns = [...][2]string{
	{":|-:", "⊢"}, {":⊢:", "⊢"}, {"|-- ", "⊢ "}, {"|==", "⊢"}, {"|–", "⊢"}, {"|—", "⊢"}, {"├", "⊢"}, {"⊩", "⊢"}, {".:", "∴"},
	{"⊣⊢", bothWays}, {"⊣ ⊢", bothWays}, {"-||-", bothWays}, {"-| |-", bothWays}, {"=||=", bothWays}, {"⫤⊨", bothWays}, {"⟚", bothWays},
	{"<–>", "↔"}, {"<—>", "↔"}, {"<−>", "↔"}, {"–>", "→"}, {"—>", "→"}, {"−>", "→"}, {"➔", "→"}, {"➝", "→"},
	{"⋀", "∧"}, {"⋁", "∨"}, {"˜", "¬"}, {"～", "¬"}, {"（", "("}, {"）", ")"}, {"，", ","}, {"[|", "⟦"}, {"|]", "⟧"},
	{"`", " "}, {"**", " "},
}

// beginsOtherSign holds the first bytes of the otherSigns.
var beginsOtherSign = func() (first [256]bool) {
	for _, sign := range otherSigns {
		first[sign[0][0]] = true
	}
	return first
}()

// respell gives the signs on the rest of a line their usual spellings.
func (m *marker) respell(at int) {
	text := m.text[:lineEnd(m.text, at)]
	m.lineTurns = false
	m.dollars = strings.Count(text[at:], "$")
	for at = blanks(text, at); at < len(text) && text[at] != '#'; at = blanks(text, at) {
		k, size := scan(text[at:], m.last.endsOperand())
		blank := false
		if other, with := m.otherSpelling(text, at, k, size); other > 0 {
			m.replace(at, at+other, with)
			size = other
			blank = strings.TrimSpace(with) == ""
			k = kindOfSpelling(with, m.last)
		} else if k == kindBad && text[at] == '\'' {
			return // as in the survey
		}
		switch {
		case k.opens() && !blank:
			m.depth++
		case k == kindClose && !blank:
			m.depth = max(m.depth-1, 0)
		}
		if !blank {
			m.lastAt = at
		}
		m.lineTurns = m.lineTurns || k == kindTurnstile
		m.last = k
		at += size
	}
}

// kindOfSpelling returns the kind of the last token once a spelling has been written.
func kindOfSpelling(with string, before kind) kind {
	with = strings.Trim(with, " ")
	switch {
	case with == "":
		return before
	case with[0] == '\n':
		return kindEnd
	}
	k, _ := scan(with, before.endsOperand())
	return k
}

var (
	subscript = regexp.MustCompile(`^\{ *([\pL\d, ]{1,40})\}('*)`)
	// lineCloser matches the end of a line that has only closing marks left.
	lineCloser = regexp.MustCompile("^([ \t$`*]|\\\\[)\\]\\\\])*([#%].*)?$")
	annotation = regexp.MustCompile(`^[(\[]?(?i:premise|premiss|given)[)\]]?[ \t]*$`)
	setSign    = regexp.MustCompile(`^\{(\\[a-z]+|[~¬∼])\}`)
)

// otherSpelling measures the sign at an offset, where the scanner sees a token
// of this kind and size, and returns its usual spelling. The size is 0 if it has it.
func (m *marker) otherSpelling(text string, at int, k kind, size int) (int, string) {
	rest := text[at:]
	if beginsOtherSign[rest[0]] {
		for _, sign := range otherSigns {
			if strings.HasPrefix(rest, sign[0]) {
				return len(sign[0]), sign[1]
			}
		}
	}
	afterOperand := m.last.endsOperand()
	switch c := rest[0]; {
	case k == kindName && rest[size-1] == '_':
		if found := subscript.FindStringSubmatch(rest[size:]); found != nil {
			return size + len(found[0]), rest[:size] + strings.NewReplacer(",", "_", " ", "").Replace(found[1]) + found[2]
		}
	case afterOperand && (k == kindName || k == kindOpen) && annotation.MatchString(rest):
		return len(rest), " "
	case c == '{':
		if found := setSign.FindStringSubmatch(rest); found != nil && spelledAnyCase(found[1]) > kindComma {
			return len(found[0]), found[1] + " "
		}
	case c == '&' && m.aligned:
		return 1, " "
	case k != kindBad:
	case c == '\\':
		return m.command(text, at)
	case c == '$' && (size == 1 || m.dollars > 1 || size <= len("$pq")): // but not a misspelt $true
		return 1, " "
	case c == '%':
		return len(rest), " "
	case c == '.' && m.last != kindBad && lineCloser.MatchString(rest[1:]):
		return 1, " "
	case c == '.' && afterOperand && strings.HasSuffix(text[:at], " ") && strings.HasPrefix(rest, ". "):
		return 1, "∧"
	case c == '>' && afterOperand && !compares(text, at):
		return 1, "→"
	case strings.HasPrefix(rest, "<>") && afterOperand:
		return len("<>"), "↔"
	case strings.HasPrefix(rest, "–") && !afterOperand:
		return len("–"), "¬"
	}
	return 0, ""
}

// compares reports whether the ">" at an offset is arithmetic, or part of another sign.
func compares(text string, at int) bool {
	next := blanks(text, at+1)
	return next == len(text) || isDigit(text[next]) || text[next] == '=' || text[next] == '>'
}
