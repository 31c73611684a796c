package parser

import (
	"context"
	"errors"
	"iter"
	"strings"

	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
)

// A Keyword is the kind of a [Statement].
type Keyword string

// The statements of a problem file. An axiom is a [Rule] whose rule says so.
const (
	Logic     Keyword = "logic"
	Use       Keyword = "use"
	Set       Keyword = "set"
	Priority  Keyword = "priority"
	Rule      Keyword = "rule"
	TacticDef Keyword = "tactic"
	Goal      Keyword = "goal"

	axiom Keyword = "axiom"
)

var keywords = []string{"logic", "use", "set", "priority", "rule", "axiom", "tactic", "goal"}

// A Statement is one statement of a problem file, as written: whether its names
// and values are known is for the caller to judge.
type Statement struct {
	Keyword Keyword
	// Start is where the statement begins.
	Start Word
	// Name is that of the goal, rule, tactic or option.
	Name Word
	// Value is the logic, the rule set, the option's value or the priority.
	Value Word
	// Quoted says that Value stood in double quotes, which are taken off.
	Quoted bool
	// Classical marks a rule that is present only in classical logic.
	Classical bool
	// Also marks a further figure of the rule before it.
	Also bool

	Rule   *logic.Rule
	Tactic *Tactic
	Goals  []logic.Sequent

	// Notes are about what may have been read other than it was meant.
	Notes []Note

	// Err holds every fault in the statement. The fields above then hold what could be read.
	Err error

	strict bool
	end    int // the offset at which it ends
}

// Statements reads a problem file. A faulty statement does not stop those after
// it. Text over the size limit gives one Statement with nothing but its Err. The
// name is for errors.
func Statements(name, text string) iter.Seq[Statement] {
	return StatementsContext(context.Background(), name, text)
}

// StatementsContext is [Statements] for a caller that may give up. Once ctx has
// ended, every formula is a fault, even one that is half read.
func StatementsContext(ctx context.Context, name, text string) iter.Seq[Statement] {
	return func(yield func(Statement) bool) {
		r, err := newReader(name, text)
		if err != nil {
			yield(Statement{Err: err})
			return
		}
		r.ctx = ctx
		r.statements(yield)
	}
}

func (r *reader) statements(yield func(Statement) bool) {
	notes := noticer{reader: r}
	for at, _ := skip(r.text, 0); at < len(r.text); at, _ = skip(r.text, at) {
		var s Statement
		s, at = r.statement(at)
		notes.notice(&s, at)
		if !yield(s) {
			return
		}
	}
}

// statement reads the statement that begins at start, and returns where it ends.
func (r *reader) statement(start int) (Statement, int) {
	if end, ok := r.dashes(start); ok {
		return Statement{
			Keyword: Rule, Start: r.word(start, end),
			Err: r.place(faultf(start, `these dashes belong to no rule; begin one with "rule NAME" above its premises`)),
		}, end
	}
	switch k := r.keyword(start); k {
	case "":
		return r.goal(start, start)
	case Goal:
		return r.goal(start, start+len(Goal))
	case Rule, axiom:
		s, end := r.directive(k, start)
		return r.figure(s, k == axiom, end)
	default:
		return r.directive(k, start)
	}
}

// goal reads a goal whose keyword, if it has one, lies between start and at.
func (r *reader) goal(start, at int) (Statement, int) {
	s := Statement{Keyword: Goal, Start: r.word(start, at)}
	if at > start {
		s.Name, at = r.label(at)
		// Nothing else can follow the keyword, so the goal may begin on the next line.
		if next, newLine := skip(r.text, at); newLine && next < len(r.text) && !r.interrupts(next) {
			at = next
		}
	}
	read, end, bad := r.read(at, len(r.text), style{lines: true})
	if bad != nil {
		if s.Start.Text == "" {
			bad = r.misspelt(start, bad)
		}
		s.Err = r.place(bad)
	}
	s.Goals = read.sequents
	return s, end
}

// misspelt improves on the fault of a goal that seems meant as another statement.
func (r *reader) misspelt(start int, bad *fault) *fault {
	first := r.text[start : start+bareName(r.text[start:])]
	next, newLine := skip(r.text, start+len(first))
	spaceThenMore := !newLine && next != start+len(first) && next != len(r.text)
	if len(first) < 3 || !spaceThenMore {
		return bad
	}
	if _, ok := r.connectiveWord(next); ok {
		return bad
	}
	if meant, ok := suggest.Nearest(first, keywords); ok && meant != first {
		return faultf(start, "%s begins no statement (did you mean %s?)", first, meant)
	}
	return bad
}

// label reads the "name:" of a goal, if there is one.
func (r *reader) label(at int) (Word, int) {
	start := blanks(r.text, at)
	end := start
	name := Word{}
	if size := stringSize(r.text[start:]); size > 0 {
		end += size
		name = Word{unstring(r.text[start:end]), r.file, start}
	} else {
		for end < len(r.text) && !strings.ContainsRune(" \t\n:#", rune(r.text[end])) {
			end++
		}
		name = r.word(start, end)
		if strings.IndexAny(name.Text, `'∀∃!?\`) == 0 || strings.Count(name.Text, "'")%2 == 1 && bareName(name.Text) < len(name.Text) {
			return Word{}, at // a quantifier, or the inside of a quoted name
		}
	}
	end = blanks(r.text, end)
	if !strings.HasPrefix(r.text[end:], ":") {
		return Word{}, at
	}
	return name, end + 1
}

// figure reads the premises, dashes and conclusion under a rule's first line.
func (r *reader) figure(s Statement, isAxiom bool, at int) (Statement, int) {
	rule := &logic.Rule{Name: s.Name.Text, Axiom: isAxiom, Strict: s.strict}
	s.Keyword = Rule
	s.Rule = rule
	errs := []error{s.Err}
	line := func(shape shape) []logic.Sequent {
		read, end, bad := r.read(at, len(r.text), style{shape: shape, lines: true, rule: true})
		at = end
		if bad != nil {
			errs = append(errs, r.place(bad))
		}
		return read.sequents
	}
	dashes, end, found := r.findDashes(at)
	if !found {
		s.Err = errors.Join(s.Err, s.Start.ErrorAt(`this rule has no line of dashes; write "---" between its premises and its conclusion`))
		return s, dashes
	}
	for at, _ = skip(r.text, at); at < dashes; at, _ = skip(r.text, at) {
		rule.Premises = append(rule.Premises, line(goalState)...)
	}
	at, _ = skip(r.text, end)
	if at == len(r.text) || r.interrupts(at) {
		errs = append(errs, r.place(faultf(dashes, "the rule has no conclusion under these dashes")))
	} else if read := line(oneSequent); read != nil {
		rule.Conclusion = read[0]
	}
	s.Err = errors.Join(errs...)
	return s, at
}
