package parser

import (
	"errors"
	"io"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The token types of all the grammars.
const (
	typeOther lexer.TokenType = iota
	typePrefix
	typeOperand
	typeClose
	typeInfix
	typeTurnstile
	typeWord
	typeString
	typeText
)

// A definition makes a hand-written lexer for a text.
type definition func(text string) lexer.Lexer

// Symbols implements [lexer.Definition].
func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Prefix": typePrefix, "Operand": typeOperand, "Close": typeClose, "Infix": typeInfix,
		"Turnstile": typeTurnstile, "Word": typeWord, "String": typeString, "Text": typeText,
	}
}

// Lex implements [lexer.Definition].
func (d definition) Lex(_ string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	return d(string(text)), err
}

// LexString implements [lexer.StringDefinition].
func (d definition) LexString(_, text string) (lexer.Lexer, error) { return d(text), nil }

// lexeme makes a token for participle. Lines and columns are left out: they are
// worked out from the offset, and only for an error.
func lexeme(typ lexer.TokenType, text string, start, end int) lexer.Token {
	return lexer.Token{Type: typ, Value: text[start:end], Pos: lexer.Position{Offset: start}}
}

// lazily builds a grammar when it is first used. With no lookahead, an error is
// at the first token that cannot go on what came before.
func lazily[G any](d definition) func() *participle.Parser[G] {
	return sync.OnceValue(func() *participle.Parser[G] {
		return participle.MustBuild[G](participle.Lexer(d), participle.UseLookahead(0))
	})
}

// stoppedAt returns the offset at which a grammar gave up.
func stoppedAt(err error) int {
	var placed participle.Error
	if errors.As(err, &placed) {
		return placed.Position().Offset
	}
	return 0
}

// A flatSequent is the grammar of a sequent, or of a stretch of one between two
// connectives. It is flat because participle recurses, and Go cannot recover
// from a stack overflow. A negation and an opening bracket are both a Prefix, a
// comma is an Infix, and a [fold] gives the run its shape.
type flatSequent struct {
	Left      []lexer.Token `parser:"@( Prefix* Operand Close* ( Infix Prefix* Operand Close* )* )?"`
	Turnstile []lexer.Token `parser:"( @Turnstile"`
	Right     []lexer.Token `parser:"  @( Prefix* Operand Close* ( Infix Prefix* Operand Close* )* )? )?"`
}

var (
	sequentGrammar = lazily[flatSequent](func(text string) lexer.Lexer { return &scanner{text: text} })
	fofGrammar     = lazily[flatSequent](func(text string) lexer.Lexer { return &scanner{text: text, tptp: true} })
)

// Next implements [lexer.Lexer].
func (s *scanner) Next() (lexer.Token, error) {
	t := s.next()
	return lexeme(t.kind.tokenType(), s.text, t.start, t.end), nil
}

func (k kind) tokenType() lexer.TokenType {
	switch {
	case k.operand():
		return typeOperand
	case k.infix():
		return typeInfix
	case k.prefix():
		return typePrefix
	case k == kindClose:
		return typeClose
	case k == kindTurnstile:
		return typeTurnstile
	case k == kindEnd:
		return lexer.EOF
	}
	return typeOther
}

// kindOf recovers the meaning of a token that the grammar has accepted.
func kindOf(t lexer.Token, tptp bool) kind {
	text := strings.TrimSuffix(t.Value, emojiStyle)
	var k kind
	switch {
	case t.Type == typePrefix && len(text) > 1 && text[len(text)-1] == '(':
		return kindCall
	case tptp:
		k = spelledTPTP(text)
	case t.Type == typeOperand:
		k, _ = scan(t.Value, false)
	default:
		k = spelledAnyCase(text)
	}
	if k == kindBad {
		return kindName
	}
	return k
}
