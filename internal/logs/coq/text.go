package coq

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/zippy/zippy/internal/logs/transcript"
)

const (
	digits   = "0123456789"
	intro    = "intro"
	external = "(*external*)"
)

// A term is the text of a goal, worked out once for all the goals that have it.
type term struct {
	printed, text, key string
	unknowns           []string
	kind               transcript.GoalKind
}

// terms finds a term by the way that the log prints it.
type terms map[string]*term

func (known terms) get(printed string) *term {
	if t, ok := known[printed]; ok {
		return t
	}
	t := &term{printed: printed, text: withoutBrackets(printed)}
	t.key, t.unknowns = numberUnknowns(t.text)
	if strings.Contains(t.text, "...") {
		t.kind = transcript.Shortened // by Printing Depth
	}
	known[printed] = t
	return t
}

// withoutBrackets removes a pair of brackets that encloses all the rest.
func withoutBrackets(text string) string {
	if strings.HasSuffix(text, ")") && openingBracket(text) == 0 {
		return strings.TrimSpace(text[1 : len(text)-1])
	}
	return text
}

// openingBracket finds the partner of the bracket that ends text, or returns -1.
func openingBracket(text string) int {
	depth, quoted := 0, false
	for i := len(text) - 1; i >= 0; i-- {
		switch c := text[i]; {
		case c == '"':
			quoted = !quoted
		case c == ')' && !quoted:
			depth++
		case c == '(' && !quoted:
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}

// numberUnknowns turns "R ?b ?a ?b" into "R ?1 ?2 ?1". The key is empty if there are none.
func numberUnknowns(text string) (key string, unknowns []string) {
	var b strings.Builder
	numbers := map[string]int{}
	for {
		before, after, found := strings.Cut(text, "?")
		b.WriteString(before)
		if !found {
			break
		}
		text = strings.TrimLeftFunc(after, inName)
		name := "?" + after[:len(after)-len(text)]
		b.WriteByte('?')
		if name == "?" || isDigit(name[1]) {
			b.WriteString(name[1:]) // part of an operator, such as "=?"
			continue
		}
		if numbers[name] == 0 {
			unknowns = append(unknowns, name)
			numbers[name] = len(unknowns)
		}
		b.WriteString(strconv.Itoa(numbers[name]))
	}
	if len(unknowns) == 0 {
		return "", nil
	}
	return b.String(), unknowns
}

func inName(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '_' || r == '\'' }

// sameText ignores spaces, since Coq may wrap a term where it has none.
func sameText(a, b string) bool {
	return a == b || strings.ReplaceAll(a, " ", "") == strings.ReplaceAll(b, " ", "")
}

// cutGoal splits "HINT on GOAL". Either may have the word "on" inside brackets.
func cutGoal(text string) (hint, goal string, found bool) {
	end := len(text)
	if strings.HasSuffix(text, ")") {
		end = max(openingBracket(text), 0)
	}
	at := strings.LastIndex(text[:end], " on ")
	if at < 0 {
		at = strings.Index(text, " on (") // a notation has unpaired brackets
	}
	if at < 0 {
		return text, "", false
	}
	return text[:at], text[at+len(" on "):], true
}

// A rule is a hint, with the name that the user knows it by.
type rule struct{ name, hint string }

// ruleNames finds a rule by the way that the log prints it.
type ruleNames map[string]rule

// try returns a try of a hint, as a message tells of it.
func (known ruleNames) try(hint string, at transcript.Excerpt) *transcript.Try {
	r, ok := known[hint]
	if !ok {
		r = rule{ruleName(hint), hint}
		known[hint] = r
	}
	t := &transcript.Try{Rule: r.name, Excerpts: []transcript.Excerpt{at}, When: at.Line}
	if r.name != r.hint {
		t.Remark = r.hint
	}
	return t
}

func ruleName(hint string) string {
	if database := strings.LastIndex(hint, " (in "); database > 0 {
		hint = hint[:database]
	}
	if tactic, ok := strings.CutPrefix(hint, external+" "); ok {
		return shorten(strings.ReplaceAll(withoutBrackets(tactic), "@", ""))
	}
	for _, verb := range []string{"simple apply ", "simple eapply ", "exact ", "eexact ", "apply ", "eapply "} {
		if lemma, ok := strings.CutPrefix(hint, verb); ok {
			lemma = strings.TrimSuffix(lemma, " ; trivial")
			return shorten(strings.TrimPrefix(withoutBrackets(lemma), "@"))
		}
	}
	return shorten(hint)
}

// shorten drops the last words of a long tactic. It never cuts a name.
func shorten(tactic string) string {
	const width = 40
	if len(tactic) <= width {
		return tactic
	}
	cut := strings.LastIndexByte(tactic[:width], ' ')
	if cut < 0 {
		return tactic
	}
	return strings.TrimRight(tactic[:cut], " |;") + " …"
}

// cutNumber splits "1.2-3" at its last separator, which must be the given one.
func cutNumber(text string, separator byte) (before string, n int, ok bool) {
	at := len(strings.TrimRight(text, digits)) - 1
	if at < 0 || text[at] != separator {
		return "", 0, false
	}
	n, ok = number(text[at+1:])
	return text[:at], n, ok
}

// number reads a count, which must be small enough to add to another.
func number(text string) (int, bool) {
	n, err := strconv.ParseUint(text, 10, 24)
	return int(n), err == nil
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func hasAnyPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

func hasAnySuffix(text string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(suffix string) bool { return strings.HasSuffix(text, suffix) })
}
