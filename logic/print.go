package logic

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/text/notation"
)

// String writes f out in full, with brackets round every mix of binary
// connectives. The text reads back as f and holds no control character.
func (f *Formula) String() string { return f.Clip(math.MaxInt) }

// Clip is String cut off with "…" at limit characters. It takes time in
// proportion to limit, however large f is.
func (f *Formula) Clip(limit int) string {
	p := printer{room: limit}
	p.formula(f)
	return p.text(limit)
}

// String writes s out in full, as in "A, B ⊢ C".
func (s Sequent) String() string { return s.Clip(math.MaxInt) }

// Clip is String cut off with "…" at limit characters.
func (s Sequent) Clip(limit int) string {
	p := printer{room: limit}
	p.list(s.Left)
	if len(s.Left) > 0 {
		p.write(" ")
	}
	p.write("⊢")
	if len(s.Right) > 0 {
		p.write(" ")
	}
	p.list(s.Right)
	return p.text(limit)
}

// A printer stops doing work once its room is used up.
type printer struct {
	out  strings.Builder
	room int
}

func (p *printer) write(s string) {
	if p.room >= 0 {
		p.out.WriteString(s)
		p.room -= utf8.RuneCountInString(s)
	}
}

func (p *printer) text(limit int) string {
	if p.room >= 0 {
		return p.out.String()
	}
	return string([]rune(p.out.String())[:max(limit-1, 0)]) + "…"
}

func (p *printer) list(fs []*Formula) {
	for i := 0; i < len(fs) && p.room >= 0; i++ {
		if i > 0 {
			p.write(", ")
		}
		p.formula(fs[i])
	}
}

var symbols = [...]string{OpTrue: "⊤", OpFalse: "⊥", OpAnd: " ∧ ", OpOr: " ∨ ", OpImplies: " → ", OpIff: " ↔ "}

// infix reports whether f is written with a symbol between two operands.
func infix(f *Formula) bool {
	_, negation := f.Negated()
	return f.op.Binary() && !negation
}

func (p *printer) formula(f *Formula) {
	for op := f.op; infix(f) && p.room >= 0; {
		p.operand(f.left)
		p.write(symbols[op])
		f = f.right
		if f.op != op {
			break
		}
	}
	p.operand(f)
}

func (p *printer) operand(f *Formula) {
	for f.op == OpImplies && f.right == bottom && p.room >= 0 {
		p.write("¬")
		f = f.left
	}
	switch {
	case p.room < 0:
	case f.op.Binary():
		p.write("(")
		p.formula(f)
		p.write(")")
	case f.op == OpMeta:
		p.write("?" + notation.Quote(f.name))
	case f.Atomic():
		p.write(notation.Quote(f.name))
		if f.right != nil {
			p.write("(")
			p.list(f.Args())
			p.write(")")
		}
	default:
		p.write(symbols[f.op])
	}
}
