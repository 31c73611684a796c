package parser

import (
	"context"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/zippy/zippy/internal/source"
)

// A reader reads the formulas of one text. It goes over each stretch twice. The
// survey finds where it ends, checks brackets and depth, and cuts it into
// pieces; only then does the grammar see it, a piece at a time. So refusing a
// formula builds nothing, and participle never holds many tokens.
type reader struct {
	file *origin
	text string
	// ctx cuts a long stretch short, with a fault.
	ctx context.Context

	// Kept from one stretch to the next, to save allocating them again.
	stack  []frame
	pieces []piece
}

// A piece is a sequent, or a part of a long one that is cut at connectives.
type piece struct {
	start, end int
	then       token // the connective, semicolon or end that follows
}

const (
	// pieceTokens is the length past which a piece ends at the next connective.
	pieceTokens = 512
	// mostRuns bounds the tokens between two places to cut, counting a run of
	// prefixes or of closing brackets as one. The grammar allows half as many.
	mostRuns = 16
)

func newReader(name, text string) (*reader, error) {
	if err := source.CheckSize(name, text); err != nil {
		return nil, err
	}
	text = source.Clean(text)
	return &reader{file: &origin{written: &source.Text{Name: name, Body: text}, text: text}, text: text, ctx: context.Background()}, nil
}

func (r *reader) word(start, end int) Word { return Word{r.text[start:end], r.file, start} }

func (r *reader) place(bad *fault) error { return r.file.ErrorAt(bad.at, bad.cause) }

// readWhole reads all of a text that has no name.
func readWhole(text string, how style) (reading, error) {
	r, err := newReader("", text)
	if err != nil {
		return reading{}, err
	}
	read, _, bad := r.read(0, len(r.text), how)
	if bad != nil {
		return reading{}, r.place(bad)
	}
	return read, nil
}

// read reads the stretch that begins at start and goes no further than limit.
// It returns where the stretch ends, even if it is faulty.
func (r *reader) read(start, limit int, how style) (reading, int, *fault) {
	end, bad := r.survey(start, limit, how)
	if bad != nil {
		return reading{}, end, bad
	}
	f := fold{style: how, text: r.text, build: true, stack: r.stack[:0]}
	for _, p := range r.pieces {
		if r.ctx.Err() != nil {
			return reading{}, end, faultf(p.start, "reading was stopped here")
		}
		flat, bad := r.parse(p, how)
		if bad != nil {
			return reading{}, end, bad
		}
		// The survey has met every fault that a fold can find.
		for _, part := range [...][]lexer.Token{flat.Left, flat.Turnstile, flat.Right} {
			for _, t := range part {
				at := p.start + t.Pos.Offset
				f.add(token{kind: kindOf(t, how.tptp), start: at, end: at + len(t.Value)})
			}
		}
		f.add(p.then)
	}
	if len(f.reading.sequents) == 0 {
		return reading{}, end, faultf(start, "a formula is missing here")
	}
	return f.reading, end, nil
}

func (r *reader) parse(p piece, how style) (*flatSequent, *fault) {
	grammar := sequentGrammar
	if how.tptp {
		grammar = fofGrammar
	}
	if p.start == p.end {
		return &flatSequent{}, nil
	}
	flat, err := grammar().ParseString("", r.text[p.start:p.end])
	if err != nil {
		return nil, r.misplaced(p, p.start+stoppedAt(err), how)
	}
	return flat, nil
}

// survey fills r.pieces, and returns the end of the stretch.
func (r *reader) survey(start, limit int, how style) (int, *fault) {
	s := scanner{text: r.text[:limit], at: start, tptp: how.tptp}
	c := cutter{fold: fold{style: how, text: r.text, stack: r.stack[:0]}, pieces: r.pieces[:0], start: start}
	var bad *fault
	last := token{start: start, end: start}
	depth := 0
	for {
		t := s.next()
		mayEnd := how.lines && t.newLine
		if t.kind == kindEnd || mayEnd && !r.runsOn(last, t, depth) {
			t = token{kind: kindEnd, start: last.end, end: last.end}
		}
		if bad == nil {
			bad = c.add(t)
			if bad != nil && bad.cause != tooDeep {
				bad = r.earlier(bad, piece{start: c.start, end: t.end}, how)
			}
		}
		switch {
		case t.kind == kindEnd, bad != nil && !how.lines:
			r.stack = c.fold.stack
			r.pieces = c.pieces
			return t.end, bad
		case t.kind.opens():
			depth++
		case t.kind == kindClose:
			depth = max(depth-1, 0)
		case t.kind == kindBad && r.text[t.start] == '\'':
			// What follows a stray quote is anyone's guess, and each further one would scan the line again.
			s.at = lineEnd(s.text, t.end)
			t.end = s.at
		}
		last = t
	}
}

// earlier prefers tokens in the wrong order to a fault that comes after them.
func (r *reader) earlier(bad *fault, upTo piece, how style) *fault {
	if _, order := r.parse(upTo, how); order != nil && (order.at < bad.at || bad.cause == "") {
		return order
	}
	return bad
}

// runsOn reports whether a statement goes on past the line break between two
// tokens. It does not if the next line could not continue it, so that a bracket
// left open spoils one goal and not all the rest.
func (r *reader) runsOn(last, next token, depth int) bool {
	if last.kind.infix() || last.kind.prefix() {
		return next.kind.beginsOperand() && !r.interrupts(next.start)
	}
	return depth > 0 && (next.kind.infix() || next.kind == kindClose)
}

// A cutter measures tokens with a fold, and cuts them into pieces.
type cutter struct {
	fold   fold
	pieces []piece

	start        int // of the current piece
	tokens, runs int
	before, last token
}

func (c *cutter) add(t token) *fault {
	if t.kind == kindBad {
		return stranger(c.fold.text, t, c.fold.tptp)
	}
	if bad := c.fold.add(t); bad != nil {
		return bad
	}
	switch {
	case t.kind == kindEnd, t.kind == kindSemicolon:
		c.cut(t)
	case c.before.kind.endsOperand() && c.last.kind.infix() && t.kind.beginsOperand():
		c.runs = 0
		if c.tokens > pieceTokens {
			c.cut(c.last)
		}
	case t.kind.prefix() && c.last.kind.prefix(), t.kind == kindClose && c.last.kind == kindClose:
	default:
		c.runs++
		if c.runs > mostRuns {
			return &fault{at: t.start} // the grammar will say why
		}
	}
	c.tokens++
	c.before, c.last = c.last, t
	return nil
}

func (c *cutter) cut(at token) {
	c.pieces = append(c.pieces, piece{c.start, at.start, at})
	c.start = at.end
	c.tokens = 0
	c.runs = 0
}
