package parser

import (
	"regexp"
	"slices"
	"strings"
)

var (
	goalHeader = regexp.MustCompile(`^(▼ ?)?(\d+ (focused )?(sub)?goals?( \(.*\))?|case [\pL_][^ ]*( [\pL_][\pL\d_.]*)*|unsolved goals|Tactic state|goal \(\d+ subgoals?\):|proof \(prove\))$`)
	hypothesis = regexp.MustCompile(`^[\pL_][\pL\pN_'✝!?.]*(,? +[\pL_][\pL\pN_'✝!?.]*)* *:( |$)`)
	coqBar     = regexp.MustCompile(`^(={4,}|[_=─-]{4,} *\(1/\d+\))$`)
	laterGoal  = regexp.MustCompile(`^((sub)?goal \d+ (\(.*\) )?is:|[_=─-]{4,} *\(\d+/\d+\))$`)
	// declaration matches the type of something that is no proof.
	declaration = regexp.MustCompile(`(^|(→|->)\s*)(Prop|Set|(Type|Sort)[ *\w]*)$|^(Nat|nat|ℕ|Int|ℤ|Bool|bool)$`)
)

// mostCopied bounds the hypotheses that are repeated for later goals, in bytes.
const mostCopied = 1 << 20

// A proverGoal gathers the lines above the turnstile or the bar of a goal.
type proverGoal struct {
	*draft
	entries []entry
	// shown holds the hypotheses of the last Coq goal, each with its comma.
	shown  string
	copied int
}

// An entry is a hypothesis, with its type from body on, or a header, whose body is empty.
type entry struct{ start, body, end int }

// proverGoals rewrites the goals that Lean and Coq display as sequents.
func proverGoals(d *draft) {
	g := proverGoal{draft: d}
	afterText := false
	for at := 0; d.goesOn(at); at++ {
		start := blanks(d.text, at)
		line := lineAt(d.text, start)
		at = lineEnd(d.text, start)
		isText := false
		switch {
		case line == "":
			if n := len(g.entries); n > 0 && g.entries[n-1].body < g.entries[n-1].end && !g.barFollows(at) {
				g.entries = nil
			}
		case len(g.entries) > 0 && (strings.HasPrefix(line, "⊢") || strings.HasPrefix(line, "|-")):
			at = g.lean(start)
		case coqBar.MatchString(line) && !afterText && g.hasConclusion(at):
			at = g.coq(start, at)
		case laterGoal.MatchString(line) && g.hasConclusion(at) && g.copied < mostCopied:
			at = g.later(start, at)
		case goalHeader.MatchString(line):
			g.entries = append(g.entries, entry{start, at, at})
			if strings.HasSuffix(line, "):") || line == "proof (prove)" { // Isabelle's, above a numbered list
				g.hypotheses(false)
			}
		case strings.Contains(line, ":") && hypothesis.MatchString(line) && !slices.Contains(keywords, line[:bareName(line)]):
			body := start + strings.IndexByte(line, ':') + 1
			at = g.wrappedEnd(start)
			g.entries = append(g.entries, entry{start, body, at})
		default:
			g.entries = nil
			isText = !strings.HasPrefix(line, "```") && line[0] != '#'
		}
		afterText = isText
	}
}

func (g *proverGoal) barFollows(at int) bool {
	next := blanks(g.text, min(at+1, len(g.text)))
	return coqBar.MatchString(lineAt(g.text, next))
}

func (g *proverGoal) hasConclusion(at int) bool {
	return at < len(g.text) && !lineIsOver(g.text, at+1)
}

// wrappedEnd returns the end of the last line of what begins at start: a prover
// breaks a line after a connective, or indents the next.
func (g *proverGoal) wrappedEnd(start int) int {
	indent := start - strings.LastIndexByte(g.text[:start], '\n') - 1
	for {
		end := lineEnd(g.text, start)
		if !g.hasConclusion(end) {
			return end
		}
		next := blanks(g.text, end+1)
		line := lineAt(g.text, next)
		beginsPart := hypothesis.MatchString(line) || coqBar.MatchString(line) || strings.HasPrefix(line, "⊢")
		unfinished := strings.ContainsAny(lastRune(lineAt(g.text, start)), `:>\/∧∨→↔¬~(`)
		if beginsPart || next-end-1 <= indent && !unfinished {
			return end
		}
		start = next
	}
}

func lastRune(s string) string {
	for i := len(s) - 1; i >= 0; i-- {
		if s[i]&0xC0 != 0x80 {
			return s[i:]
		}
	}
	return ""
}

// hypotheses takes away all of the entries but the types that are formulas, and
// returns those, each with its comma.
func (g *proverGoal) hypotheses(coq bool) string {
	var all strings.Builder
	types := map[string]bool{}
	for i, e := range g.entries {
		next, _ := skip(g.text, e.end)
		if i+1 < len(g.entries) {
			next = g.entries[i+1].start
		}
		body := strings.TrimSpace(g.text[e.body:e.end])
		if body == "" || types[body] || declaration.MatchString(body) {
			for name := range strings.FieldsSeq(strings.NewReplacer(",", " ", ":", " ").Replace(g.text[e.start:e.body])) {
				types[name] = strings.HasPrefix(body, "Type") || strings.HasPrefix(body, "Sort") || body == "Set"
			}
			g.replace(e.start, next, "")
			continue
		}
		g.replace(e.start, e.body, "")
		all.WriteString(g.formula(e.body, e.end, coq) + ", ")
		g.replace(e.end, next, ", ")
	}
	g.entries = nil
	return all.String()
}

// formula puts a stretch on one line, and returns it. In Coq "<->" binds tighter
// than "->", so it gets brackets.
func (g *proverGoal) formula(start, end int, coq bool) string {
	type level struct {
		start  int // of what follows the last arrow
		hasIff bool
	}
	part := draft{reader: &reader{text: g.text[start:end]}}
	levels := []level{{}}
	s := scanner{text: part.text}
	for last := (token{}); last.kind != kindEnd; {
		t := s.next()
		if t.newLine {
			part.replace(last.end, t.start, " ")
		}
		top := &levels[len(levels)-1]
		switch {
		case t.kind.opens():
			levels = append(levels, level{start: t.end})
		case t.kind == kindIff:
			top.hasIff = coq
		case t.kind == kindImplies, t.kind == kindClose, t.kind == kindEnd:
			if top.hasIff {
				part.replace(top.start, top.start, "(")
				part.replace(last.end, last.end, ")")
			}
			*top = level{start: t.end}
			if t.kind == kindClose && len(levels) > 1 {
				levels = levels[:len(levels)-1]
			}
		}
		last = t
	}
	for _, e := range part.edits {
		g.replace(start+e.start, start+e.end, e.with)
	}
	text, _ := part.apply()
	return text
}

func (g *proverGoal) lean(turnstile int) int {
	g.hypotheses(false)
	end := g.wrappedEnd(turnstile)
	g.formula(turnstile, end, false)
	return end
}

func (g *proverGoal) coq(bar, barEnd int) int {
	g.shown = g.hypotheses(true)
	return g.conclusion(bar, barEnd, "⊢ ")
}

// later reads a goal after the first, of which Coq shows only the conclusion.
func (g *proverGoal) later(start, end int) int {
	if g.shown != "" {
		g.remark(NoteHiddenHypotheses, start, `Coq does not show this goal's hypotheses, so it is read with those of the first; for its own, paste what "Show N." prints`)
	}
	g.copied += len(g.shown)
	return g.conclusion(start, end, g.shown+"⊢ ")
}

// conclusion reads the formula under a line, and puts left in that line's place.
func (g *proverGoal) conclusion(above, aboveEnd int, left string) int {
	start := blanks(g.text, aboveEnd+1)
	end := g.wrappedEnd(start)
	g.replace(above, start, left)
	g.formula(start, end, true)
	return end
}
