package parser

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/zippy/zippy/internal/source"
)

var contextName = regexp.MustCompile(`^(Γ|Δ|Gamma|Delta)_?[\d₀-₉]*['′″’]*$`)

// A mention is a name like Γ that stands alone on a side of a rule's sequent.
type mention struct {
	name    string
	sequent int
	// start and end take in one comma beside it.
	start, end int
}

// A schemer gathers the contexts and the wildcards of a rule.
type schemer struct {
	*draft
	mentions []mention
	// starts has the offset of each sequent.
	starts []int
	// formulas holds the names like Γ that are part of a formula somewhere, and so are variables.
	formulas  map[string]bool
	wildcards []token
	taken     map[string]bool // the names of variables that begin with "_"
}

// schema rewrites the figure of the rule whose first line ends at an offset, and returns its end.
func (d *draft) schema(at int) int {
	bar, barEnd, found := d.findDashes(at)
	if !found {
		return bar
	}
	s := schemer{draft: d, formulas: map[string]bool{}, taken: map[string]bool{}}
	for at, _ = skip(d.text, at); at < bar; at, _ = skip(d.text, at) {
		at = s.line(at)
	}
	at, _ = skip(d.text, barEnd)
	if at == len(d.text) || d.interrupts(at) {
		return at
	}
	at = s.line(at)
	s.dropContexts()
	s.nameWildcards()
	return at
}

func (s *schemer) line(start int) int {
	whole := s.stretch(start)
	s.sequent(whole)
	s.starts = append(s.starts, start)
	borders := func(t token) bool {
		return t.end == 0 || t.kind == kindEnd || t.kind == kindComma || t.kind == kindSemicolon ||
			t.kind == kindTurnstile || t.start == whole.turnstile.start && whole.turnstile.end > 0
	}
	tokens := scanner{text: s.text[:whole.end], at: start}
	var last token
	depth := 0
	leads := true // nothing but contexts stands before it on its side
	for t := tokens.next(); t.kind != kindEnd; {
		next := tokens.next()
		name := s.text[t.start:t.end]
		isContext := false
		switch {
		case t.kind.opens():
			depth++
		case t.kind == kindClose:
			depth--
		case t.kind == kindSemicolon:
			s.starts = append(s.starts, next.start)
		case t.kind == kindBad && name[0] == '\'':
			return whole.end
		case name == "_":
			s.wildcards = append(s.wildcards, t)
		case strings.HasPrefix(name, "?"):
			s.taken[strings.Trim(name, "?'")] = true
		case t.kind != kindName || !contextName.MatchString(name):
		case depth > 0 || !borders(last) || !borders(next) || whole.turnstile.end == 0:
			s.formulas[name] = true
		default:
			isContext = true
			m := mention{name, len(s.starts) - 1, t.start, t.end}
			if !leads {
				m.start = last.start
			} else if next.kind == kindComma {
				m.end = max(next.end, firstToken(s.text, next.end, whole.end))
			}
			s.mentions = append(s.mentions, m)
		}
		if t.kind != kindComma && !isContext {
			leads = borders(t)
		}
		last, t = t, next
	}
	return whole.end
}

func firstToken(text string, at, limit int) int {
	next, _ := skip(text[:limit], at)
	return next
}

// dropContexts takes out the contexts that the conclusion names: every rule carries them.
func (s *schemer) dropContexts() {
	conclusion := len(s.starts) - 1
	contexts := map[string]int{} // how many sequents name each
	for _, m := range s.mentions {
		if m.sequent == conclusion && !s.formulas[m.name] {
			contexts[m.name] = 0
		}
	}
	for _, m := range s.mentions {
		if _, isContext := contexts[m.name]; isContext {
			contexts[m.name]++
			s.replace(m.start, m.end, " ")
		}
	}
	for _, m := range s.mentions {
		if named := contexts[m.name]; m.sequent == conclusion && named > 0 && named < len(s.starts) {
			s.remark(NoteContext, s.starts[conclusion], "%s is read as the rest of the goal, which goes into every premise, "+
				"though one leaves it out; a rule cannot split or drop a context, so write it in each premise", source.Quote(m.name))
			return
		}
	}
}

// nameWildcards makes each "_" a variable of its own.
func (s *schemer) nameWildcards() {
	n := 0
	for _, t := range s.wildcards {
		name := ""
		for name == "" || s.taken[name] {
			n++
			name = "_" + strconv.Itoa(n)
		}
		s.replace(t.start, t.end, "?"+name)
	}
}
