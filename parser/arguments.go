package parser

import (
	"regexp"
	"slices"
	"strings"
)

var firstNumber = regexp.MustCompile(`^\(?P?1[.):]`)

// An arguer joins premises on lines of their own to the conclusion under them.
type arguer struct {
	*draft
	// premises are the formulas since the last line that was anything else.
	premises []stretch
}

// arguments rewrites arguments, other turnstiles, and the contexts of rules.
func arguments(d *draft) {
	a := arguer{draft: d}
	for at, _ := skip(d.text, 0); d.goesOn(at); at, _ = skip(d.text, at) {
		switch k := d.keyword(at); {
		case k == Goal:
			a.premises = nil
			_, at = d.label(at + len(Goal))
			if next, _ := skip(d.text, at); next < len(d.text) && !d.interrupts(next) {
				at = a.goal(next)
			}
		case k != "":
			a.premises = nil
			at = d.directiveEnd(k, at)
			if k == Rule || k == axiom {
				at = d.schema(at)
			}
		case isBar(lineAt(d.text, at)):
			at = a.bar(at)
		default:
			at = a.goal(at)
		}
	}
}

// goal reads the stretch that begins at start, and returns its end.
func (a *arguer) goal(start int) int {
	s := a.stretch(start)
	a.sequent(s)
	switch {
	case s.turnstile.end == 0 && !s.several:
		a.premises = append(a.premises, s)
		return s.end
	case s.concludes && s.turnstile.start == s.start:
		a.join(a.above(s.start), s.start, " ")
		if next, _ := skip(a.text, s.end); s.end == s.turnstile.end && next < len(a.text) && !a.interrupts(next) {
			a.replace(s.end, next, " ") // the conclusion is on the next line
			s.end = a.stretch(next).end
		}
	case s.concludes && a.endsNumberedArgument(s):
		a.join(a.above(s.start), s.start, ", ")
	case (s.concludes || s.turnstile.start == s.start) && slices.ContainsFunc(a.above(s.start), stretch.isLiteral):
		a.remark(NoteArgument, s.start, `each line above this one is read as a goal of its own; for premises, put the conclusion alone on a line that begins with "∴"`)
	}
	a.premises = nil
	return s.end
}

// endsNumberedArgument reports whether s is like "2. ¬B / ¬A", at the end of its list.
func (a *arguer) endsNumberedArgument(s stretch) bool {
	numbered := strings.ContainsAny(a.file.before(s.start), "0123456789")
	if !numbered || s.comma > 0 || len(a.premises) == 0 || a.parted(a.premises[len(a.premises)-1].end, s.start) {
		return false
	}
	next, _ := skip(a.text, s.end)
	return next == len(a.text) || a.parted(s.end, next) || firstNumber.MatchString(a.file.before(next))
}

// parted reports whether an empty line or a heading lies between two offsets.
func (a *arguer) parted(from, to int) bool {
	first := true
	for line := range strings.Lines(a.text[from:to]) {
		isWhole := !first && strings.HasSuffix(line, "\n")
		if isWhole && (strings.TrimSpace(line) == "" || strings.HasPrefix(line, "##")) {
			return true
		}
		first = false
	}
	return false
}

// above returns the premises of a conclusion: the paragraph above it or, if the
// conclusion stands apart, as many paragraphs of one line as there are.
func (a *arguer) above(conclusion int) []stretch {
	all := a.premises
	if len(all) == 0 {
		return nil
	}
	last := len(all) - 1
	apart := func(i int) bool { return i == 0 || a.parted(all[i-1].end, all[i].start) }
	first := last
	if a.parted(all[last].end, conclusion) && apart(last) {
		for first > 0 && apart(first-1) {
			first--
		}
		return all[first:]
	}
	for !apart(first) && !firstNumber.MatchString(a.file.before(all[first].start)) {
		first--
	}
	return all[first:]
}

// join puts premises on one line with what follows them at an offset.
func (a *arguer) join(premises []stretch, next int, with string) {
	for i := len(premises) - 1; i >= 0; i-- {
		a.replace(premises[i].bare, next, with)
		next = premises[i].start
		with = ", "
	}
}

// bar reads a line of dashes outside a rule, and returns where to go on. It
// stands above a conclusion, under a title, or between two parts of a page.
func (a *arguer) bar(start int) int {
	end := lineEnd(a.text, start)
	next, _ := skip(a.text, end)
	premises := a.above(start)
	a.premises = nil
	closeAbove := len(premises) > 0 && !a.parted(premises[len(premises)-1].end, start)
	closeBelow := next < len(a.text) && !a.parted(end, next) && !a.interrupts(next)
	switch {
	case closeAbove && len(premises) == 1 && premises[0].isTitle():
		a.replace(premises[0].start, end, "")
	case closeAbove && next < len(a.text) && !a.interrupts(next), len(premises) > 0 && closeBelow:
		s := a.stretch(next)
		switch {
		case s.turnstile.end == 0:
			a.join(premises, next, " ⊢ ")
		case s.turnstile.start == s.start:
			a.join(premises, next, " ")
		default:
			return end
		}
		a.sequent(s)
		return s.end
	case !closeBelow && a.parted(len(strings.TrimRight(a.text[:start], " \t\n")), start):
		a.replace(start, end, "")
		if len(premises) > 1 && next < len(a.text) && a.stretch(next).turnstile.end == 0 {
			a.remark(NoteBar, start, `with empty lines around them, these dashes only part the page; for an argument, write "∴" before its conclusion`)
		}
	}
	return end
}
