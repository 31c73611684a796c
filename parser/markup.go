package parser

import (
	"regexp"
	"slices"
	"strings"
)

const (
	listLabel = `(\d{1,7}(\.\d+)*[a-z]?|[a-zA-Z]|[ivx]{1,6}|[IVX]{1,6})`
	titleWord = `(?i:exercise|homework|problem|question|argument|example|sheet|task|premises?)`
)

var (
	// listMarker matches what no formula begins with.
	listMarker = regexp.MustCompile(`^((\*\*)?(` + listLabel + `\.|\d+(\.\d+)+|[PQ]?\d+:|[PQ]\d+\.|` + titleWord + `( \d+[\w.]*[.:)]?|:))(\*\*)?|[*+◦▪‣>]|- \[[ xX]\])([ \t]+|$)`)
	// openMarker matches what may also continue a formula whose bracket is open.
	openMarker = regexp.MustCompile(`^(` + listLabel + `\)[ \t]*|•[ \t]*|[·∙–—][ \t]+)`)
	// tightNumber has no space after it.
	tightNumber = regexp.MustCompile(`^(\d+\.)[^\d\s]`)
	// bracketMarker matches what may also be an atom in brackets.
	bracketMarker = regexp.MustCompile(`^[(\[]` + listLabel + `[)\]]\.?[ \t]+`)
	leadIn        = regexp.MustCompile(`^(?i:prove|show|derive)( that)?:?[ \t]+`)
	concludes     = regexp.MustCompile(`^((?i:conclusion)[.:]|C:)[ \t]+`)
	// furniture matches a line that holds no formula.
	furniture = regexp.MustCompile("^(%|```|~~~\\w*$|<!--.*-->$|\\*\\*[^*∧∨→↔⊢>&|]*\\*\\*:?$|" +
		`\\(documentclass|usepackage|title|author|date|maketitle|(sub)*section|(re)?newcommand|newpage|(small|med|big)skip)\b|` +
		`(Prove|Show|Derive|Decide|Determine) (the|each|whether|which|these) [\pL ,]*[.:]$)`)
)

// A marker takes the list markers and the typesetting out of a text.
type marker struct {
	*draft
	// last is the last token of the lines so far, and depth counts their open brackets.
	last  kind
	depth int
	// lastAt is the offset of that token, and lineTurns says that its line has a turnstile.
	lastAt    int
	lineTurns bool
	// aligned says that "&" only separates the columns of a LaTeX environment.
	aligned bool
	dollars int // on the current line

	// dashed holds the goal lines that begin with "- ", and plain counts those with no marker.
	dashed []int
	plain  int
	// bracketed holds the markers like "(a)" that stand before a turnstile, and
	// lettered says that some list begins with "(a)", "(1)" or "(i)".
	bracketed []edit
	lettered  bool
	labels    int
}

// markup rewrites the lines of goals and of rules, one at a time.
func markup(d *draft) {
	m := marker{draft: d}
	ruleUntil := 0
	for at, _ := skip(d.text, 0); d.goesOn(at); at, _ = skip(d.text, lineEnd(d.text, at)) {
		switch k := d.keyword(at); {
		case k == Goal:
			_, start := d.label(at + len(Goal))
			m.plain++
			m.last, m.depth = kindEnd, 0
			m.respell(start)
		case k != "":
			at = d.directiveEnd(k, at)
			m.last, m.depth = kindEnd, 0
			if k == Rule || k == axiom {
				_, barEnd, _ := d.findDashes(at)
				ruleUntil, _ = skip(d.text, barEnd)
			}
		case furniture.MatchString(lineAt(d.text, at)):
			d.replace(at, at, "#")
		case isBar(lineAt(d.text, at)):
			m.last, m.depth = kindEnd, 0
		case at <= ruleUntil && ruleUntil > 0:
			m.respell(at)
		default:
			m.respell(m.unmark(at))
		}
	}
	m.settleDashes()
	if m.lettered && m.labels > 1 {
		d.edits = append(d.edits, m.bracketed...)
	}
}

// isBar reports whether a line is drawn under premises or under a title.
func isBar(line string) bool {
	const strokes = "-─—–_=━"
	return strings.Trim(line, strokes) == "" && len([]rune(line)) >= len("---")
}

// unmark takes the markers off a goal's line, and returns where the rest begins.
func (m *marker) unmark(start int) int {
	continues := m.last.infix() || m.last.prefix()
	at := start
	for range 3 { // as in "1. (a) Prove"
		at += m.markerSize(at)
	}
	if at > start {
		m.replace(start, at, "")
		m.depth = 0
	}
	line := lineAt(m.text, at)
	if isItem := at > start || strings.HasPrefix(line, `\item`); isItem && m.last == kindComma && m.lineTurns {
		m.replace(m.lastAt, m.lastAt+1, "") // it parts two items
	}
	if at > start {
		m.last = kindEnd
	}
	switch found := concludes.FindString(line); {
	case found != "":
		m.replace(at, at+len(found), "∴ ")
		return at + len(found)
	case at > start, continues, m.depth > 0:
	case strings.HasPrefix(line, "- "), strings.HasPrefix(line, "-\t"):
		m.dashed = append(m.dashed, at)
		m.last = kindEnd
		return at + 1
	case !beginsConclusion(line) && !strings.HasPrefix(line, `\begin`) && !strings.HasPrefix(line, `\end`):
		m.plain++
	}
	return at
}

// markerSize measures the marker at an offset, with the spaces after it.
func (m *marker) markerSize(at int) int {
	line := lineAt(m.text, at)
	if found := listMarker.FindString(line); found != "" && !isDotted(found, line) {
		return len(found)
	}
	if found := tightNumber.FindStringSubmatch(line); found != nil {
		return len(found[1])
	}
	if found := openMarker.FindString(line); found != "" && m.depth == 0 {
		return len(found)
	}
	if found := leadIn.FindString(line); found != "" && beginsFormula(line[len(found):]) {
		return len(found)
	}
	if strings.HasPrefix(line, "- ") && strings.IndexAny(line[len("- "):], "`$⊢") == 0 {
		return len("- ")
	}
	if strings.HasPrefix(line, "- ") && line[len("- ")] != '-' && m.markerSize(at+len("- ")) > 0 {
		return len("- ")
	}
	found := bracketMarker.FindStringSubmatch(line)
	if found == nil {
		return 0
	}
	rest := line[len(found[0]):]
	k, _ := scan(rest, true)
	if !beginsFormula(rest) && k != kindTurnstile {
		return 0
	}
	m.labels++
	m.lettered = m.lettered || slices.Contains([]string{"a", "A", "1", "i", "I"}, found[1])
	if k == kindTurnstile {
		m.bracketed = append(m.bracketed, edit{at, at + len(found[0]), ""})
		return 0
	}
	return len(found[0])
}

// isDotted reports whether a marker is the whole line, and an atom with a full stop.
func isDotted(marker, line string) bool {
	return marker == line && len(line) == len("p.") && isLetter(line[0])
}

// beginsFormula reports whether text cannot be what follows an operand.
func beginsFormula(text string) bool {
	if text == "" || text[0] == '#' {
		return false
	}
	k, _ := scan(text, true)
	if k == kindBad {
		return strings.IndexAny(text, "$`\\⟦∀∃□◇") == 0
	}
	return k.beginsOperand()
}

// settleDashes decides between bullets and negations.
func (m *marker) settleDashes() {
	switch {
	case len(m.dashed) > 1 && m.plain == 0:
		for _, at := range m.dashed {
			m.replace(at, at+1, "")
		}
		m.remark(NoteBullets, m.dashed[0], `every goal begins with "- ", so that is read as the bullet of a list; for a negation, write "¬" or "~"`)
	case len(m.dashed) > 1, len(m.dashed) == 1 && strings.HasSuffix(m.file.written.Name, ".md"):
		m.remark(NoteBullets, m.dashed[0], `this "- " is read as "¬"; if it is the bullet of a list, write "* "`)
	}
}
