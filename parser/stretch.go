package parser

import (
	"regexp"
	"strings"
)

// A stretch is a goal, or a line of a rule, with as much of its shape as rewriting needs.
type stretch struct {
	start, end int
	// bare is the end without a comma that trails.
	bare int
	// turnstile is the first sign or word that serves as one, and concludes says
	// that it may also stand under premises, as "∴" does.
	turnstile token
	concludes bool
	// beforeTurnstile is the token ahead of it.
	beforeTurnstile token
	// comma is the end of the first one outside brackets, or 0.
	comma int
	// several says that ";" separates goals in it.
	several bool
	// letters counts the bytes of its names, and signs the other tokens.
	names, letters, signs int
}

func (s stretch) isTitle() bool { return s.signs == 0 && s.letters > len("rain") }

// isLiteral reports whether s is an atom or its negation, which nobody sets out to prove.
func (s stretch) isLiteral() bool { return s.names == 1 && s.signs <= 1 }

// conclusionSign matches what announces a conclusion, and is no token.
var conclusionSign = regexp.MustCompile(`^(//? *(∴|\\therefore\b)?|(?i:therefore|hence|thus|ergo|so)\b[,:]?)`)

func beginsConclusion(line string) bool {
	return strings.HasPrefix(line, "∴") || strings.HasPrefix(line, `\therefore`) || conclusionSign.MatchString(line)
}

// stretch measures the goal that begins at start. It ends where the survey would end it.
func (r *reader) stretch(start int) stretch {
	s := stretch{start: start, end: start}
	var sign, word, arrow [2]token // each with the token before it
	var last token
	depth, arrows := 0, 0
	tokens := scanner{text: r.text, at: start}
	for t := tokens.next(); t.kind != kindEnd; last, t = t, tokens.next() {
		text := r.text[t.start:t.end]
		if t.newLine && (!r.runsOn(last, t, depth) || last.kind == kindComma && r.announcement(t, last) > 0) {
			break
		}
		switch {
		case t.kind.opens(), text == "⟦":
			depth++
		case t.kind == kindClose, text == "⟧":
			depth = max(depth-1, 0)
		case t.kind == kindBad && text[0] == '\'':
			t.end = lineEnd(r.text, t.end)
			tokens.at = t.end
		case depth > 0:
		case t.kind == kindSemicolon:
			s.several = true
		case t.kind == kindComma && s.comma == 0:
			s.comma = t.end
		case (t.kind == kindTurnstile || text == bothWays) && sign[0].end == 0:
			sign = [2]token{t, last}
		case t.kind == kindImplies && isDoubleArrow(text):
			arrows++
			if last.end == 0 || s.comma > 0 || r.text[last.start:last.end] == "⟧" && arrow[0].end == 0 {
				arrow = [2]token{t, last}
			}
		case word[0].end == 0 && sign[0].end == 0:
			if size := r.announcement(t, last); size > 0 {
				t.end = t.start + size
				tokens.at = t.end
				word = [2]token{t, last}
			}
		}
		if t.kind == kindName {
			s.names++
			s.letters += len(text)
		} else {
			s.signs++
		}
		s.end = t.end
		if t.kind != kindComma || s.bare == 0 {
			s.bare = t.end
		}
	}
	switch {
	case sign[0].end > 0:
		s.turnstile, s.beforeTurnstile = sign[0], sign[1]
		s.concludes = beginsConclusion(r.text[sign[0].start:sign[0].end])
	case word[0].end > 0:
		s.turnstile, s.beforeTurnstile = word[0], word[1]
		s.concludes = true
	case !s.several && (arrows == 1 || strings.HasPrefix(r.text[start:], "⟦")):
		s.turnstile, s.beforeTurnstile = arrow[0], arrow[1]
	}
	return s
}

func isDoubleArrow(sign string) bool {
	switch sign {
	case "=>", "==>", "⇒", "⟹", `\Rightarrow`, `\Longrightarrow`, `\implies`:
		return true
	}
	return false
}

// announcement measures the slash or the word, such as "therefore", that begins with t.
func (r *reader) announcement(t, last token) int {
	mayBe := t.kind == kindBad || t.kind == kindName && t.end-t.start >= len("so")
	placed := last.end == 0 || last.kind == kindComma || last.kind.endsOperand()
	if !mayBe || !placed || !strings.ContainsRune("/thesTHES", rune(r.text[t.start])) {
		return 0
	}
	size := len(conclusionSign.FindString(r.text[t.start:]))
	if t.start+size < t.end || !beginsFormula(r.text[blanks(r.text, t.start+size):]) {
		return 0
	}
	return size
}

// sequent gives a stretch the usual turnstile, with plain lists on its sides.
func (d *draft) sequent(s stretch) {
	t := s.turnstile
	if t.end == 0 {
		return
	}
	sign := d.text[t.start:t.end]
	if sign == bothWays {
		d.converse(s)
	}
	if t.kind != kindTurnstile {
		d.replace(t.start, t.end, " ⊢ ")
	}
	left := s.beforeTurnstile
	if left.kind == kindComma && left.start > s.start {
		d.replace(left.start, left.end, "")
	}
	if left.end > 0 {
		d.unwrap(s.start, left.end)
	}
	d.unwrap(blanks(d.text, t.end), s.end)
}

// converse adds the other direction. A list on either side is a conjunction.
func (d *draft) converse(s stretch) {
	left, right := d.text[s.start:s.turnstile.start], d.text[s.turnstile.end:s.end]
	if s.several || strings.TrimSpace(left) == "" || strings.TrimSpace(right) == "" {
		d.replace(s.turnstile.start, s.turnstile.end, "⊣") // which is reported
		return
	}
	d.replace(s.turnstile.end, s.turnstile.end, "(")
	for _, comma := range commas(right, 0) {
		d.replace(s.turnstile.end+comma, s.turnstile.end+comma+1, ") ∧ (")
	}
	conjunction := []byte("(")
	copied := 0
	for _, comma := range commas(left, 0) {
		conjunction = append(append(conjunction, left[copied:comma]...), ") ∧ ("...)
		copied = comma + 1
	}
	d.replace(s.end, s.end, ") ; "+right+" ⊢ "+string(conjunction)+left[copied:]+")")
}

// commas returns the offsets of those that lie inside so many brackets.
func commas(text string, inside int) []int {
	var found []int
	depth := 0
	s := scanner{text: text}
	for t := s.next(); t.kind != kindEnd; t = s.next() {
		switch {
		case t.kind.opens():
			depth++
		case t.kind == kindClose:
			depth--
			if depth < inside && t.end < len(text) {
				return nil
			}
		case t.kind == kindComma && depth == inside:
			found = append(found, t.start)
		case t.kind == kindBad && text[t.start] == '\'':
			return nil
		}
	}
	return found
}

// unwrap takes the brackets off a side that is written as a set, or as Isabelle's premises.
func (d *draft) unwrap(start, end int) {
	if start >= end {
		return
	}
	side := d.text[start:end]
	switch {
	case side == "∅", side == "{}", side == "{ }":
		d.replace(start, end, "")
	case side[0] == '{' && side[len(side)-1] == '}' && len(commas(side, 1)) > 0:
		d.replace(start, start+1, "")
		d.replace(end-1, end, "")
	case strings.HasPrefix(side, "⟦") && strings.HasSuffix(side, "⟧"):
		d.replace(start, start+len("⟦"), "")
		d.replace(end-len("⟧"), end, "")
		s := scanner{text: d.text[:end], at: start}
		for t := s.next(); t.kind != kindEnd; t = s.next() {
			if t.kind == kindSemicolon {
				d.replace(t.start, t.end, ",")
			}
		}
	}
}
