package parser

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
)

// A fault is an error that has not been placed in its file yet.
type fault struct {
	at    int
	cause string
}

// faultf puts each piece of input, quoted and cut short, in the place of a %s.
func faultf(at int, format string, input ...string) *fault {
	cause := ""
	for _, s := range input {
		var before string
		before, format, _ = strings.Cut(format, "%s")
		cause += before + source.Quote(s)
	}
	return &fault{at, cause + format}
}

const (
	tooDeep    = "the formula is nested more deeply than the limit of 100,000 levels"
	quantifier = "%s is a quantifier, but the logic is propositional; write out the instances, as in p(a) ∧ p(b)"
	equation   = `%s makes an equation, but the logic is propositional; write "↔" between formulas, or use an atom such as eq(a, b)`
)

// misplaced explains why the grammar stopped at an offset of a piece.
func (r *reader) misplaced(p piece, at int, how style) *fault {
	s := scanner{text: r.text[:p.end], at: p.start, tptp: how.tptp}
	var last token
	t := s.next()
	for t.start < at {
		last, t = t, s.next()
	}
	before := r.text[last.start:last.end]
	found := r.text[t.start:t.end]
	switch {
	case t.kind == kindBad:
		return stranger(r.text, t, how.tptp)
	case last.kind.opens() && t.kind == kindClose:
		return faultf(last.end-1, "there is nothing between these brackets")
	case last.kind.opens() && t.kind == kindEnd:
		return faultf(last.end-1, "this %s is never closed", before[len(before)-1:])
	case last.kind.infix() && t.kind.infix():
		return faultf(t.start, "a formula is missing between %s and %s", before, found)
	case last.kind.infix(), last.kind == kindNot:
		return faultf(last.start, "a formula is missing after %s", before)
	case last.end == 0 && t.kind.infix() && how.lines:
		return faultf(t.start, "a formula is missing before %s; to run on from the line above, end that line with it", found)
	case !last.kind.endsOperand():
		return faultf(t.start, "a formula is missing before %s", found)
	case how.tptp:
		return faultf(t.start, "a connective is missing before %s", found)
	}
	return unconnected(r.text, last, t)
}

// unconnected explains an operand that follows another.
func unconnected(text string, last, t token) *fault {
	before := text[last.start:last.end]
	found := text[t.start:t.end]
	switch strings.ToLower(before) {
	case "forall", "exists", "exist", "all", "some", "every":
		return faultf(last.start, quantifier, before)
	case "if":
		return faultf(last.start, `write "if p then q" as "p → q"`)
	}
	switch word := strings.ToLower(found); {
	case word == "xor", word == "nand", word == "nor":
		return lacking(t.start, found)
	case t.kind == kindNot && strings.HasPrefix(strings.TrimLeft(text[t.end:], " "), ">"):
		return faultf(t.start, `a connective is missing before %s; "implies" is written "->", with no space`, found)
	case found == "(" && before[0] == '?':
		return faultf(t.start, "a metavariable takes no arguments; is a connective missing before this bracket?")
	case found == "(" && last.kind == kindName:
		return faultf(t.start, `a connective is missing before "("; if it opens the arguments of %s, take out the space`, before)
	}
	bad := faultf(t.start, "a connective is missing between %s and %s", before, found)
	if len(found) > 2 {
		bad.cause += suggest.Hint(found, []string{"and", "implies", "iff"})
	}
	return bad
}

// lacking explains a connective that the language does not have.
func lacking(at int, found string) *fault {
	instead := "¬(p ↔ q)"
	switch strings.ToLower(found) {
	case "nand", "↑", "⊼":
		instead = "¬(p ∧ q)"
	case "nor", "↓", "⊽":
		instead = "¬(p ∨ q)"
	}
	return faultf(at, "there is no connective %s; write "+instead, found)
}

// commands are the spellings to suggest for an unknown one with a backslash or a dollar.
var commands = []string{
	`\neg`, `\lnot`, `\land`, `\wedge`, `\lor`, `\vee`, `\to`, `\rightarrow`, `\implies`,
	`\leftrightarrow`, `\iff`, `\vdash`, `\models`, `\top`, `\bot`, "$true", "$false",
}

// stranger explains text that is no token.
func stranger(text string, t token, tptp bool) *fault {
	found := text[t.start:t.end]
	rest := text[t.start:]
	if r, size := utf8.DecodeRuneInString(found); r == utf8.RuneError && size == 1 {
		return &fault{t.start, fmt.Sprintf("the byte 0x%02X is not UTF-8 text", found[0])}
	}
	if tptp {
		return strangerTPTP(t.start, found, rest)
	}
	if name := strings.TrimPrefix(found, "?"); strings.HasPrefix(name, "'") {
		if len(name) == 1 {
			return faultf(t.end-1, "this quote is never closed")
		}
		return faultf(t.start, `this name has an unknown escape; the known ones are \', \\, \u{1b} and \xff`)
	}
	switch strings.ToLower(found) {
	case "∀", "∃", "∄", `\forall`, `\exists`:
		return faultf(t.start, quantifier, found)
	case "=", "!=", "≠", "≈", `\neq`, `\ne`:
		return faultf(t.start, equation, found)
	case "⊕", "⊻", "↮", "≢", "↑", "⊼", "↓", "⊽", `\oplus`:
		return lacking(t.start, found)
	case "←", "⇐", "⟵", "⊂", `\leftarrow`, `\gets`:
		return faultf(t.start, `there is no connective %s; turn it round and write "→"`, found)
	case "<", ">", "≤", "≥", "+", "*", "∈":
		if strings.HasPrefix(rest, "<-") || strings.HasPrefix(rest, "<=") {
			return faultf(t.start, `there is no connective %s; turn it round and write "->", or write "<->"`, rest[:2])
		}
		return faultf(t.start, `unknown symbol %s: the logic is propositional, with the connectives ¬ ∧ ∨ → ↔ (~ & | -> <->)`, found)
	case "?":
		if strings.HasPrefix(strings.TrimLeft(rest[1:], " "), "[") {
			return faultf(t.start, quantifier, found)
		}
		return faultf(t.start, `"?" begins a metavariable, and needs a name straight after it, as in ?X`)
	case ":":
		if strings.HasSuffix(strings.TrimRight(text[:t.start], " "), "]") {
			return faultf(t.start, quantifier, "[…]:")
		}
		return faultf(t.start, `unknown symbol ":"; a goal is named as in "goal name: p → p"`)
	case "%", "/":
		return faultf(t.start, `unknown symbol %s; a comment begins with "#"`, found)
	case `"`, "“", "‘", "`":
		return faultf(t.start, "unknown symbol %s; a name with spaces goes in single quotes, as in 'it rains'", found)
	}
	bad := faultf(t.start, "unknown symbol %s", found)
	if hint := suggest.Hint(found, commands); hint != "" || found[0] != '$' {
		bad.cause += hint
	} else {
		bad.cause += "; LaTeX is read without its dollar signs"
	}
	return bad
}
