package problem

import (
	"iter"

	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// isTPTP tells TPTP from a problem file.
func (l *loader) isTPTP(text string) bool {
	if !parser.IsTPTP(text) {
		return false
	}
	if l.in.Literal || parser.HasTPTP(text) {
		return true
	}
	l.file.Pasted = true
	return false
}

// HasSZS reports whether the input is in a format whose users expect an SZS status.
func (in Input) HasSZS() bool { return parser.HasTPTP(in.Text) || parser.IsDIMACS(in.Text) }

// readInput reads the input in the format that its text shows.
func (l *loader) readInput(text string) {
	switch {
	case !l.in.Literal && parser.IsDIMACS(text):
		l.readDIMACS(text)
	case l.isTPTP(text):
		l.file.TPTP = true
		l.readTPTP(text)
	case !l.refuseForeign(l.in.Name, text):
		l.readFile(l.input(), l.in.Name, text, true)
	}
}

// refuseForeign fails the load if a text is in a language that is not read.
func (l *loader) refuseForeign(name, text string) bool {
	if l.in.Literal {
		return false
	}
	err := Foreign(name, text)
	l.fail(err)
	return err != nil
}

// readDIMACS makes the one goal of a CNF file: ⊥ from its clauses.
func (l *loader) readDIMACS(text string) {
	clauses, err := parser.DIMACS(l.in.Name, text)
	l.fail(err)
	l.file.Pasted = true
	l.file.NoConjecture = true
	if err == nil {
		l.file.Goals = []Goal{{Line: 1, Sequents: []logic.Sequent{logic.NewSequent(clauses, []*logic.Formula{logic.False()})}}}
	}
}

// statements reads a problem file, and keeps the notes on it: of a used file, only those on rules.
func (l *loader) statements(name, text string, isInput bool) iter.Seq[parser.Statement] {
	if l.in.Literal {
		return parser.StatementsContext(l.ctx, name, text)
	}
	sheet := parser.ReadSheet(l.ctx, name, text)
	l.file.Pasted = l.file.Pasted || sheet.Rewritten
	for _, note := range sheet.Notes {
		if isInput || note.Kind == parser.NoteContext {
			l.file.Notes = append(l.file.Notes, note)
		}
	}
	return sheet.Statements()
}
