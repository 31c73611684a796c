package parser

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zippy/zippy/logic"
)

// A shape is how much a stretch of text may hold.
type shape uint8

const (
	goalState shape = iota
	oneSequent
	oneFormula
)

// A style says how a stretch of text is read.
type style struct {
	shape shape
	// lines ends the text at the first line break that it does not run on past.
	lines bool
	tptp  bool
	// rule makes variables of capitalised names and of metavariables.
	rule bool
	// wildcard, if set, begins the name of the metavariable that each "_" becomes.
	wildcard string
}

// A fold applies precedence to a flat run of tokens, on a stack of its own. It
// matches brackets and measures depth. Unless it builds, it makes no formula
// and takes tokens in any order, so it can go ahead of the grammar.
type fold struct {
	style
	text  string
	build bool

	stack    []frame // what still waits for its right operand or its closing bracket
	brackets int     // how many frames are plain brackets, which add no level to a formula
	operand  *logic.Formula
	height   int  // of operand
	begun    bool // the current sequent has a token

	left, side []*logic.Formula
	turnstile  bool
	comma      token // the first between whole formulas in this sequent
	wildcards  int
	reading    reading
}

// A reading is what a stretch of text held.
type reading struct {
	sequents  []logic.Sequent
	turnstile bool // the last sequent had one
}

type frame struct {
	token
	left   *logic.Formula
	height int // of left
}

func (f *fold) add(t token) *fault {
	if t.kind == kindEnd || t.kind == kindSemicolon {
		return f.finish(t)
	}
	f.begun = true
	switch {
	case t.kind.operand():
		f.height = 0
		if f.build {
			f.operand = f.leaf(t)
		}
		return nil
	case t.kind == kindClose:
		return f.close(t)
	case t.kind == kindComma:
		return f.separate(t)
	case t.kind == kindTurnstile:
		return f.turn(t)
	case f.tptp && t.kind != kindCall && f.inArguments():
		return faultf(t.start, "an argument is a term, and cannot hold %s", f.text[t.start:t.end])
	case t.kind.infix():
		if bad := f.yieldTo(t); bad != nil {
			return bad
		}
	case t.kind == kindOpen:
		f.brackets++
	}
	return f.push(t)
}

func (f *fold) push(t token) *fault {
	waiting := frame{token: t}
	if t.kind.infix() {
		waiting.left = f.operand
		waiting.height = f.height
	}
	f.stack = append(f.stack, waiting)
	f.operand = nil
	f.height = 0
	if levels := len(f.stack) - f.brackets; max(levels+waiting.height, f.brackets) > MaxDepth {
		return &fault{t.start, tooDeep}
	}
	return nil
}

// top returns the kind of the innermost frame, or kindBad if there is none.
func (f *fold) top() kind {
	if len(f.stack) == 0 {
		return kindBad
	}
	return f.stack[len(f.stack)-1].kind
}

func (f *fold) pop() frame {
	top := f.stack[len(f.stack)-1]
	f.stack = f.stack[:len(f.stack)-1]
	return top
}

func (f *fold) inArguments() bool { return f.top() == kindCall || f.top() == kindComma }

// yieldTo completes the left operand of a connective.
func (f *fold) yieldTo(t token) *fault {
	if !f.tptp {
		f.reduce(t.kind)
		return nil
	}
	f.reduce(kindAnd)
	k := f.top()
	associates := k == t.kind && (k == kindAnd || k == kindOr)
	if k.infix() && !associates {
		before := f.stack[len(f.stack)-1]
		return faultf(t.start, "TPTP has no precedence: add brackets to say whether %s or the %s before it binds tighter",
			f.text[t.start:t.end], f.text[before.start:before.end])
	}
	return nil
}

// reduce applies the waiting connectives that bind tighter than k. Those equal
// to k go on waiting, which groups them to the right.
func (f *fold) reduce(k kind) {
	for f.top() > k {
		top := f.pop()
		f.height = 1 + max(f.height, top.height)
		if f.build {
			f.operand = connect(top.kind, top.left, f.operand)
		}
	}
}

func connect(k kind, a, b *logic.Formula) *logic.Formula {
	switch k {
	case kindNot:
		return logic.Not(b)
	case kindAnd:
		return logic.And(a, b)
	case kindOr:
		return logic.Or(a, b)
	case kindImplies:
		return logic.Implies(a, b)
	case kindIf:
		return logic.Implies(b, a)
	case kindXor:
		return logic.Not(logic.Iff(a, b))
	case kindNor:
		return logic.Not(logic.Or(a, b))
	case kindNand:
		return logic.Not(logic.And(a, b))
	default:
		return logic.Iff(a, b)
	}
}

func (f *fold) close(t token) *fault {
	f.reduce(kindComma)
	var earlier []*logic.Formula // arguments, last first
	for f.top() == kindComma {
		top := f.pop()
		f.height = 1 + max(f.height, top.height)
		if f.build {
			earlier = append(earlier, top.left)
		}
	}
	if len(f.stack) == 0 {
		return faultf(t.start, "this %s closes nothing", f.text[t.start:t.end])
	}
	open := f.pop()
	if bracket := f.text[open.end-1]; closer(bracket) != f.text[t.start] {
		return faultf(t.start, "this %s does not match the %s before it; write %s",
			f.text[t.start:t.end], string(bracket), string(closer(bracket)))
	}
	if open.kind == kindOpen {
		f.brackets--
		return nil
	}
	f.height++
	if f.build {
		slices.Reverse(earlier)
		f.operand = logic.Atom(f.name(f.text[open.start:open.end-1]), append(earlier, f.operand)...)
	}
	return nil
}

func (f *fold) separate(t token) *fault {
	f.reduce(kindComma)
	switch {
	case f.inArguments():
		return f.push(t)
	case len(f.stack) > 0 && f.tptp:
		return faultf(t.start, `a comma cannot stand inside these brackets; is a ")" missing before it?`)
	case len(f.stack) > 0:
		return faultf(t.start, `a comma cannot stand inside these brackets; close them first, or write "∧" or "∨"`)
	case f.shape == oneFormula:
		return faultf(t.start, `one formula is wanted here; write "∧" or "∨" for this comma`)
	case f.comma.end == 0:
		f.comma = t
	}
	f.keep()
	return nil
}

// keep moves a finished formula to the current side.
func (f *fold) keep() {
	if f.operand != nil {
		f.side = append(f.side, f.operand)
	}
	f.operand = nil
	f.height = 0
}

// endSide finishes the formula before a turnstile, a semicolon or the end.
func (f *fold) endSide(t token) *fault {
	f.reduce(kindComma)
	for f.top() == kindComma {
		f.pop()
	}
	if len(f.stack) == 0 {
		f.keep()
		return nil
	}
	at := f.pop().end - 1
	if t.kind == kindEnd {
		return faultf(at, "this %s is never closed", f.text[at:at+1])
	}
	return faultf(at, "this %s is not closed before the %s", f.text[at:at+1], f.text[t.start:t.end])
}

func (f *fold) turn(t token) *fault {
	switch {
	case f.shape == oneFormula:
		return faultf(t.start, `a formula is wanted here, not a sequent; write "→" for this turnstile`)
	case f.turnstile:
		return faultf(t.start, `a sequent has one turnstile, and this is a second; write ";" between goals, or "→" for "implies"`)
	}
	bad := f.endSide(t)
	f.left = f.side
	f.side = nil
	f.turnstile = true
	return bad
}

func (f *fold) finish(t token) *fault {
	switch {
	case t.kind == kindSemicolon && f.shape != goalState:
		return faultf(t.start, `";" separates goals, and only one may stand here`)
	case !f.begun && t.kind == kindSemicolon:
		return faultf(t.start, `a goal is missing before this ";"`)
	case !f.begun:
		return nil
	}
	if bad := f.endSide(t); bad != nil {
		return bad
	}
	if f.comma.end > 0 && !f.turnstile {
		return faultf(f.comma.start, `a list of formulas needs a turnstile, as in "p, q ⊢ r"; write ";" between goals`)
	}
	if f.build {
		f.reading = reading{append(f.reading.sequents, logic.NewSequent(f.left, f.side)), f.turnstile}
	}
	f.left = nil
	f.side = nil
	f.turnstile = false
	f.comma = token{}
	f.begun = false
	return nil
}

func (f *fold) leaf(t token) *logic.Formula {
	text := f.text[t.start:t.end]
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case t.kind == kindTrue:
		return logic.True()
	case t.kind == kindFalse:
		return logic.False()
	case first == '?' && f.rule:
		return logic.Var(f.name(text[1:]))
	case first == '?':
		return logic.Meta(f.name(text[1:]))
	case f.rule && (unicode.IsUpper(first) || unicode.IsTitle(first)):
		return logic.Var(f.name(text))
	case text == "_" && f.wildcard != "":
		f.wildcards++
		return logic.Meta(f.wildcard + strconv.Itoa(f.wildcards))
	}
	return logic.Atom(f.name(text))
}

// name returns a copy, so that a formula does not keep its whole file alive.
func (f *fold) name(written string) string {
	if f.tptp {
		return strings.Clone(nameTPTP(written))
	}
	return strings.Clone(unquote(written))
}
