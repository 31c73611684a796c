package parser

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/logic"
)

// The kinds of note that the text of one statement can call for.
const (
	NoteArrows    NoteKind = "arrows"
	NoteChain     NoteKind = "chain"
	NoteTruthAtom NoteKind = "truth-atom"
	NoteTightOr   NoteKind = "tight-or"
	NoteSemicolon NoteKind = "semicolon"
	NoteWrapped   NoteKind = "wrapped"
	NoteList      NoteKind = "list"
)

// A noticer goes over the tokens of each goal and rule once more, for spellings
// that the reading has levelled. A statement gets at most one note of a kind.
type noticer struct {
	*reader
	statement *Statement
	// levels has the formula, and then each bracket that is open in it.
	levels []level
	// atoms are the statement's, once they have been asked for.
	atoms map[string]bool
	// carried bears on the next statement too.
	carried []Note
}

// A level is what has been seen directly inside one pair of brackets.
type level struct {
	open       token
	isArgument bool // the bracket begins an argument
	// Of the current formula: its last → or ↔, its last ⟹, and how many ≡ it has.
	single, double token
	links          int
}

// notice adds the notes of a statement that ends at the given offset.
func (n *noticer) notice(s *Statement, end int) {
	s.end = end
	carried := n.carried
	n.carried = nil
	if s.Err != nil || s.Keyword != Goal && s.Keyword != Rule || s.Start.file == nil {
		return
	}
	s.Notes = append(s.Notes, carried...)
	n.statement = s
	n.atoms = nil
	n.levels = append(n.levels[:0], level{})
	var last, semicolon, turnstile token
	tokens := s.tokens()
	for t := tokens.next(); t.kind != kindEnd; t = tokens.next() {
		switch {
		case t.kind == kindSemicolon && semicolon.end == 0:
			semicolon = t
		case t.kind == kindTurnstile && turnstile.end == 0:
			turnstile = t
		}
		if t.newLine && !last.kind.infix() && !t.kind.infix() {
			n.endFormula()
		}
		n.token(t, last)
		last = t
	}
	if turnstile.end == 0 && slices.ContainsFunc(s.Goals, hasHypotheses) {
		// The double arrow has been read as the turnstile.
		s.Notes = slices.DeleteFunc(s.Notes, func(note Note) bool { return note.Kind == NoteArrows })
	}
	n.premises(semicolon, turnstile)
	if last.kind == kindTurnstile {
		n.wrapped(last)
	}
}

func hasHypotheses(s logic.Sequent) bool { return len(s.Left) > 0 }

func (n *noticer) spelling(t token) string {
	return strings.TrimSuffix(n.text[t.start:t.end], emojiStyle)
}

func (n *noticer) add(kind NoteKind, t token, format string, words ...string) {
	for _, note := range n.statement.Notes {
		if note.Kind == kind {
			return
		}
	}
	note := n.word(t.start, t.end).Note(kind, format, words...)
	note.IfDecisive = kind == NoteTruthAtom
	n.statement.Notes = append(n.statement.Notes, note)
}

func (n *noticer) top() *level { return &n.levels[len(n.levels)-1] }

func (n *noticer) endFormula() {
	top := n.top()
	*top = level{open: top.open, isArgument: top.isArgument}
}

func (n *noticer) token(t, last token) {
	switch t.kind {
	case kindName:
		n.truthAtom(t)
		n.tightOr(t)
	case kindCall:
		n.tightOr(t)
		n.levels = append(n.levels, level{open: t})
	case kindOpen:
		beginsArgument := n.top().open.kind == kindCall && (last.kind == kindCall || last.kind == kindComma)
		n.levels = append(n.levels, level{open: t, isArgument: beginsArgument})
	case kindClose:
		if len(n.levels) > 1 {
			n.singleton(last)
			n.levels = n.levels[:len(n.levels)-1]
		}
	case kindComma, kindSemicolon, kindTurnstile:
		n.endFormula()
	case kindOr:
		if n.inList() && n.spelling(t) == "|" {
			n.add(NoteList, n.top().open, `[H|T] is read as the disjunction H ∨ T, since there are no lists; for a list, write cons(H, T) and nil`)
		}
	case kindImplies, kindIff:
		n.arrow(t)
	default:
	}
}

func (n *noticer) inList() bool { return n.top().isArgument && n.spelling(n.top().open) == "[" }

// singleton notes the argument "[a]", which is about to be closed.
func (n *noticer) singleton(last token) {
	if n.inList() && last.kind == kindName && blanks(n.text, n.top().open.end) == last.start {
		name := n.spelling(last)
		n.add(NoteList, n.top().open, `[%s] is read as %s, since there are no lists; for a list, write cons(%s, nil)`, name, name, name)
	}
}

// arrow notes the signs that books keep for talk about formulas, where they bind
// tighter here than they do there.
func (n *noticer) arrow(t token) {
	top := n.top()
	switch strings.ToLower(n.spelling(t)) {
	case "≡", "⇔", "⟺", "<=>", "<==>", `\equiv`, `\iff`:
		n.link(t)
		return
	case "⇒", "⟹", "=>", "==>", `\implies`:
		top.double = t
	case `\rightarrow`, `\longrightarrow`:
		if n.isCapital(t) {
			top.double = t
		} else {
			top.single = t
		}
	case `\leftrightarrow`, `\longleftrightarrow`:
		if n.isCapital(t) {
			n.link(t)
			return
		}
		top.single = t
	case "implies", "iff":
		return
	default:
		top.single = t
	}
	if top.single.end == 0 || top.double.end == 0 {
		return
	}
	// In "p ⟹ q → r" the double arrow is the main connective, as it was meant to be.
	isMain := top.double.start < top.single.start && top.single.kind == kindImplies
	if !isMain {
		n.add(NoteArrows, top.double, `the double arrow is read as a plain "implies", which binds no more loosely than the arrow beside it; for "entails", write ⊢, or put brackets round each side`)
	}
}

// isCapital tells LaTeX's \Rightarrow from its \rightarrow.
func (n *noticer) isCapital(command token) bool { return n.text[command.start+1] < 'a' }

func (n *noticer) link(t token) {
	top := n.top()
	top.links++
	if top.links == 2 && len(n.levels) == 1 {
		sign := n.spelling(t)
		n.add(NoteChain, t, `the chain A %s B %s C is read as the one formula A ↔ (B ↔ C); to check it link by link, write A %s B ; B %s C`, sign, sign, sign, sign)
	}
}

func (n *noticer) truthAtom(t token) {
	name := n.text[t.start:t.end]
	value, isTruth := TruthAtom(name)
	switch {
	case !isTruth || n.statement.Keyword != Goal || !n.isAtom(name):
	case value:
		n.add(NoteTruthAtom, t, truthNote, name, "false", "true", "⊤")
	default:
		n.add(NoteTruthAtom, t, truthNote, name, "true", "false", "⊥")
	}
}

const truthNote = `%s is read as an atom, which may be %s, and the goal holds if T, F, 1 and 0 are truth values; for the truth value, write %s or %s`

// TruthAtom reports whether some books write a truth value with this name, and which.
func TruthAtom(name string) (value, ok bool) {
	value = name == "T" || name == "1"
	return value, value || name == "F" || name == "0"
}

// isAtom reports whether the statement has a formula, and not just an argument, of this name.
func (n *noticer) isAtom(name string) bool {
	if n.atoms != nil {
		return n.atoms[name]
	}
	var formulas []*logic.Formula
	for _, s := range n.statement.Sequents() {
		formulas = append(formulas, s.Formulas()...)
	}
	n.atoms = map[string]bool{}
	for _, atom := range logic.Atoms(formulas...) {
		n.atoms[atom.Name()] = true
	}
	return n.atoms[name]
}

// premises notes "p; q ⊢ r", where only the last goal has a turnstile.
func (n *noticer) premises(semicolon, turnstile token) {
	goals := n.statement.Goals
	if len(goals) < 2 || semicolon.end == 0 {
		return
	}
	last := goals[len(goals)-1]
	comesFirst := turnstile.start > semicolon.start || turnstile.end == 0 && len(last.Left) > 0
	for _, goal := range goals[:len(goals)-1] {
		comesFirst = comesFirst && len(goal.Left) == 0 && !goal.HasMeta()
	}
	if comesFirst {
		n.add(NoteSemicolon, semicolon, `";" separates goals, so what stands before it is to be proved, not assumed; between premises, write a comma`)
	}
}

// wrapped notes a statement that ends in a turnstile, above a formula that is indented further.
func (n *noticer) wrapped(turnstile token) {
	below := lineEnd(n.text, turnstile.end) + 1
	if below >= len(n.text) || lineIsOver(n.text, below) {
		return
	}
	above := strings.LastIndexByte(n.text[:n.statement.Start.offset], '\n') + 1
	if n.statement.Keyword == Rule {
		above = strings.LastIndexByte(n.text[:turnstile.start], '\n') + 1
	}
	next := blanks(n.text, below)
	if next-below <= blanks(n.text, above)-above || n.interrupts(next) {
		return
	}
	line := scanner{text: n.text[:lineEnd(n.text, next)], at: next}
	for t := line.next(); t.kind != kindEnd; t = line.next() {
		if t.kind == kindTurnstile {
			return
		}
	}
	n.add(NoteWrapped, turnstile, `the line ends at this turnstile, so its right side is ⊥ and the next line is a goal of its own; for one sequent, join the two lines`)
	if notes := n.statement.Notes; n.statement.Keyword == Goal {
		n.carried = notes[len(notes)-1:]
	}
}
