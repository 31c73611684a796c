package parser

import (
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/zippy/zippy/internal/source"
	"github.com/zippy/zippy/internal/text/suggest"
	"github.com/zippy/zippy/logic"
)

// A TPTPInput is an annotated formula or an include directive.
type TPTPInput struct {
	// Name is the formula's name, or the path to include, without quotes.
	Name Word
	// Role is as written, without any subrole. It is absent from an include.
	Role Word
	// Formula is nil in an include.
	Formula *logic.Formula
	// Selection names the formulas to include. It is nil for all of them.
	Selection []Word
	// Err is the input's fault. If there is one, the other fields are empty.
	Err error
}

// An input is the grammar of a TPTP file's top level. The lexer hands it a
// formula, and a formula's annotations, as one Text each.
type input struct {
	Include *include   `parser:"(  'include' '(' @@"`
	Formula *annotated `parser:" | ( 'fof' | 'cnf' ) '(' @@ ) ')' '.'"`
}

type include struct {
	Path     lexer.Token `parser:"@Word"`
	Selected bool        `parser:"( ',' ( '*' | @'['"`
	Names    []selected  `parser:"  ( @@ ( ',' @@ )* )? ']' ) )?"`
}

type selected struct {
	Name lexer.Token `parser:"@Word"`
}

type annotated struct {
	Name    lexer.Token `parser:"@Word ','"`
	Role    lexer.Token `parser:"@Word ( '-' Text )? ','"`
	Formula lexer.Token `parser:"@Text ( ',' Text ( ',' Text )? )?"`
}

var (
	inputGrammar = lazily[input](func(text string) lexer.Lexer { return &outline{text: text} })
	languages    = []string{"fof", "cnf", "include", "tff", "thf", "tcf", "tpi"}
)

// IsTPTP reports whether text is TPTP and not a problem file: whether it begins
// with a TPTP comment, an annotated formula or an include.
func IsTPTP(text string) bool {
	text = source.Clean(text)
	start, _ := skip(text, 0)
	if strings.HasPrefix(text[start:], "%") || strings.HasPrefix(text[start:], "/*") {
		return true
	}
	o := outline{text: text, at: start}
	if !slices.Contains(languages, o.next().Value) || o.next().Value != "(" {
		return false
	}
	// The atom cnf(a, b) may begin a goal too, but no goal has a role or a full stop.
	o.next()
	if o.next().Value == "," && slices.Contains([]string{"axiom", "hypothesis", "conjecture", "negated_conjecture"}, o.next().Value) {
		return true
	}
	body, stopped := strings.CutSuffix(text[:inputEnd(text, start)], ".")
	return stopped && strings.HasSuffix(strings.TrimSpace(body), ")")
}

// TPTP reads the ground fof and cnf formulas and the includes of one file. A
// faulty input does not stop those after it. The name is for errors.
func TPTP(name, text string) iter.Seq[TPTPInput] {
	return TPTPContext(context.Background(), name, text)
}

// TPTPContext is to [TPTP] as [StatementsContext] is to [Statements].
func TPTPContext(ctx context.Context, name, text string) iter.Seq[TPTPInput] {
	return func(yield func(TPTPInput) bool) {
		r, err := newReader(name, text)
		if err != nil {
			yield(TPTPInput{Err: err})
			return
		}
		r.ctx = ctx
		for at := skipTPTP(r.text, 0); at < len(r.text); at = skipTPTP(r.text, at) {
			end := inputEnd(r.text, at)
			in, bad := r.input(at, end)
			if bad != nil {
				in = TPTPInput{Err: r.refusal(bad, at, end)}
			}
			at = end
			if !yield(in) {
				return
			}
		}
	}
}

// refusal places the fault of an input, and marks it if the input is sound TPTP all the same.
func (r *reader) refusal(bad *fault, start, end int) error {
	err := r.file.ErrorAt(bad.at, bad.cause)
	if wellFormed(r.text[start:end]) {
		err.Err = ErrUnsupported
	}
	return err
}

func (r *reader) input(start, end int) (TPTPInput, *fault) {
	parsed, err := inputGrammar().ParseString("", r.text[start:end])
	if err != nil {
		return TPTPInput{}, r.misframed(start, end, stoppedAt(err))
	}
	word := func(t lexer.Token) Word { return Word{unescapeTPTP(t.Value), r.file, start + t.Pos.Offset} }
	if inc := parsed.Include; inc != nil {
		in := TPTPInput{Name: word(inc.Path)}
		if inc.Selected {
			in.Selection = []Word{}
		}
		for _, s := range inc.Names {
			in.Selection = append(in.Selection, word(s.Name))
		}
		return in, nil
	}
	a := parsed.Formula
	at := start + a.Formula.Pos.Offset
	read, _, bad := r.read(at, at+len(a.Formula.Value), style{shape: oneFormula, tptp: true})
	if bad != nil {
		return TPTPInput{}, bad
	}
	return TPTPInput{Name: word(a.Name), Role: word(a.Role), Formula: read.sequents[0].Right[0]}, nil
}

// misframed explains why the grammar stopped at an offset from the start of an input.
func (r *reader) misframed(start, end, offset int) *fault {
	o := outline{text: r.text[start:end]}
	first := o.next()
	var last, open, formula lexer.Token
	t := first
	for ; t.Pos.Offset < offset; last, t = t, o.next() {
		if t.Value == "(" && open.Value == "" {
			open = t
		}
		if t.Type == typeText && last.Value == "," && formula.Value == "" {
			formula = t
		}
	}
	if at := start + formula.Pos.Offset; formula.Value != "" {
		if _, bad := r.survey(at, at+len(formula.Value), style{shape: oneFormula, tptp: true}); bad != nil {
			return bad
		}
	}
	at := start + t.Pos.Offset
	form := first.Value + "(name, role, formula)."
	if first.Value == "include" {
		form = "include('file', [name, name])."
	}
	switch {
	case slices.Contains(languages[3:], first.Value):
		return faultf(start, "%s cannot be read; only ground fof and cnf can", first.Value)
	case t.Type == typeOther && (strings.IndexAny(t.Value, `'"`) == 0 || strings.HasPrefix(t.Value, "/*")):
		return strangerTPTP(at, t.Value, t.Value)
	case !slices.Contains(languages, first.Value):
		bad := faultf(start, "a TPTP input begins with fof, cnf or include, not %s", first.Value)
		bad.cause += suggest.Hint(first.Value, languages[:3])
		return bad
	case o.tokens > mostOutline:
		return faultf(start, "the include names more than the limit of 100,000 formulas")
	case last.Value == ")" && last.Type == typeOther && t.Value == ")":
		return faultf(at, `this ")" closes nothing`)
	case last.Value == ")" && last.Type == typeOther && open.Value != "":
		return faultf(start+last.Pos.Offset+1, `a "." is missing after this ")"`)
	case last.Type == typeText && (t.EOF() || t.Value == "."):
		return faultf(start+open.Pos.Offset, `this "(" is never closed`)
	case t.EOF():
		return faultf(at, "the input stops short; write %s", form)
	}
	return faultf(at, "%s is not expected here; write %s", t.Value, form)
}

// inputEnd returns the offset after the full stop of the input that begins at start.
func inputEnd(text string, at int) int {
	for at < len(text) {
		if text[at] == '.' {
			return at + 1
		}
		if rest := text[at:]; strings.HasPrefix(rest, "[.]") || strings.HasPrefix(rest, "<.>") {
			at += len("[.]") // a modal connective
			continue
		}
		at = stepTPTP(text, at)
	}
	return at
}

// stepTPTP passes over one character, or over all of a word, a quotation or a comment.
func stepTPTP(text string, at int) int {
	switch c := text[at]; {
	case c == '%' || c == '#' || c == '/':
		if next := skipTPTP(text, at); next > at {
			return next
		}
	case c != '\'' && c != '"' && !isWord(c):
		return at + 1
	}
	size, _ := wordTPTP(text[at:])
	return at + size
}

// mostOutline bounds the tokens of one input. Only a selection can come near it.
const mostOutline = 2*100_000 + 8

// An outline is the lexer of one input's top level.
type outline struct {
	text           string
	at             int
	tokens, commas int
	include        bool
	textDue        bool
}

// Next implements [lexer.Lexer].
func (o *outline) Next() (lexer.Token, error) { return o.next(), nil }

func (o *outline) next() lexer.Token {
	start := skipTPTP(o.text, o.at)
	o.tokens++
	if start == len(o.text) || o.tokens > mostOutline {
		return lexeme(lexer.EOF, o.text, start, start)
	}
	if o.textDue {
		o.textDue = false
		o.at = o.textEnd(start)
		if o.at > start {
			return lexeme(typeText, o.text, start, o.at)
		}
	}
	size, isWord := wordTPTP(o.text[start:])
	o.at = start + size
	t := lexeme(typeOther, o.text, start, o.at)
	switch {
	case isWord:
		t.Type = typeWord
		o.include = o.include || o.tokens == 1 && t.Value == "include"
	case t.Value == ",":
		o.commas++
		o.textDue = o.commas >= 2 && !o.include
	case t.Value == "-":
		o.textDue = o.commas == 1 && !o.include
	}
	return t
}

// textEnd finds the comma, bracket or full stop that ends a formula or an annotation.
func (o *outline) textEnd(at int) int {
	for depth := 0; at < len(o.text); at = stepTPTP(o.text, at) {
		switch c := o.text[at]; {
		case c == '.', depth == 0 && (c == ',' || c == ')'):
			return at
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']' && depth > 0:
			depth--
		}
	}
	return at
}
