// Package modeltext reads a countermodel as a user types it: an assignment such
// as {p, q}, or a Kripke model such as w0 {} < w1 {p}, w2 {q}.
package modeltext

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/zippy/zippy/internal/draw"
	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/logic"
	"github.com/zippy/zippy/parser"
)

// Read reads a model over some atoms. The result is well formed, with its root first.
func Read(text string, atoms []*logic.Formula) (logic.Model, error) {
	r := &reader{tokens: split(text), atoms: atoms}
	if r.isKripke() {
		return r.kripke()
	}
	truths, err := r.valuation(func() bool { return false })
	if err == nil && r.peek(0) != "" {
		err = fmt.Errorf("%s follows the assignment; write all its atoms in one pair of braces, as in {p, q}", source.Quote(r.peek(0)))
	}
	return logic.Model{Worlds: []logic.World{{Atoms: truths}}}, err
}

const signs = "{},:=<≤~¬!∅"

// split cuts text into signs and words. A word takes in whatever is in its brackets or quotes.
func split(text string) []string {
	var tokens []string
	var word strings.Builder
	endWord := func() {
		if word.Len() > 0 {
			tokens = append(tokens, word.String())
		}
		word.Reset()
	}
	depth, quoted := 0, false
	for _, c := range strings.NewReplacer("<=", "<", ":=", "=").Replace(text) {
		inside := depth > 0 || quoted
		switch {
		case c == '\'' && (quoted || word.Len() == 0):
			quoted = !quoted
		case c == '(' && !quoted:
			depth++
		case c == ')' && !quoted:
			depth--
		case !inside && unicode.IsSpace(c):
			endWord()
			continue
		case !inside && strings.ContainsRune(signs, c):
			endWord()
			tokens = append(tokens, string(c))
			continue
		}
		word.WriteRune(c)
	}
	endWord()
	return tokens
}

type reader struct {
	tokens []string
	atoms  []*logic.Formula
}

// peek returns a token that is still to be read, or "" past the end.
func (r *reader) peek(ahead int) string {
	if ahead >= len(r.tokens) {
		return ""
	}
	return r.tokens[ahead]
}

func (r *reader) next() string {
	token := r.peek(0)
	r.tokens = r.tokens[min(1, len(r.tokens)):]
	return token
}

// take reads the next token if it is one of these.
func (r *reader) take(tokens ...string) bool {
	found := slices.Contains(tokens, r.peek(0))
	if found {
		r.next()
	}
	return found
}

// valuation returns the atoms that are said to be true. Without braces, it reads until ended says so.
func (r *reader) valuation(ended func() bool) ([]*logic.Formula, error) {
	if r.take("∅") {
		return nil, nil
	}
	braced := r.take("{")
	var truths []*logic.Formula
	values := map[*logic.Formula]bool{}
	for {
		switch {
		case braced && r.take("}"), !braced && (r.peek(0) == "" || ended()):
			return truths, nil
		case r.peek(0) == "":
			return nil, errors.New(`this "{" is never closed`)
		case r.take(","):
			continue
		}
		atom, value, err := r.literal()
		if err != nil {
			return nil, err
		}
		earlier, given := values[atom]
		if given && earlier != value {
			return nil, fmt.Errorf("%s is given as both true and false", draw.Brief(atom))
		}
		values[atom] = value
		if value && !given {
			truths = append(truths, atom)
		}
	}
}

// literal reads p, ¬p or p=VALUE.
func (r *reader) literal() (atom *logic.Formula, value bool, err error) {
	negated := r.take("~", "¬", "!")
	atom, err = r.atom(r.next())
	if err != nil || !r.take("=", ":") {
		return atom, !negated, err
	}
	switch word := r.next(); strings.ToLower(word) {
	case "true", "t", "1", "⊤":
		return atom, !negated, nil
	case "false", "f", "0", "⊥":
		return atom, negated, nil
	default:
		return nil, false, fmt.Errorf("%s is true or false, not %s", draw.Brief(atom), source.Quote(word))
	}
}

func (r *reader) atom(word string) (*logic.Formula, error) {
	parsed, _ := parser.Formula(word) // an atom of TPTP may be no formula of the language
	for _, atom := range r.atoms {
		if atom == parsed || atom.String() == word {
			return atom, nil
		}
	}
	if len(r.atoms) == 0 {
		return nil, fmt.Errorf("the goal has no atom %s, nor any other: write {}", source.Quote(word))
	}
	return nil, fmt.Errorf("the goal has no atom %s; its atoms are %s", source.Quote(word), draw.List(r.atoms))
}
