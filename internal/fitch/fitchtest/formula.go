package fitchtest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A formula is an atom or constant if it has no parts. Two are the same if their keys are.
type formula struct {
	op          string
	left, right *formula
	key         string
}

func join(op string, left, right *formula) *formula {
	return &formula{op, left, right, "(" + left.key + op + right.key + ")"}
}

var falsum = &formula{key: "⊥"}

// not keeps ¬A apart from A → ⊥, as the textbook does.
func not(f *formula) *formula { return &formula{op: "¬", left: f, key: "¬" + f.key} }

func same(a, b *formula) bool { return a.key == b.key }

var (
	token     = regexp.MustCompile(`\??'(?:\\.|[^'\\])*'|<->|->|\|-|\??(?:[\pL\pN_]|\\u\{\w+\})(?:[\pL\pN\pM_'′]|\\u\{\w+\})*|\S`)
	fromASCII = map[string]string{"&": "∧", "|": "∨", "->": "→", "<->": "↔", "~": "¬", "false": "⊥", "true": "⊤", "|-": "⊢"}
)

// A reader reads formulas in which any mix of connectives has brackets.
type reader struct {
	tokens []string
	err    error
}

func newReader(text string) *reader {
	tokens := token.FindAllString(text, -1)
	for i, t := range tokens {
		if symbol, ok := fromASCII[t]; ok {
			tokens[i] = symbol
		}
	}
	return &reader{tokens: tokens}
}

func (r *reader) take(t string) bool {
	found := len(r.tokens) > 0 && r.tokens[0] == t
	if found {
		r.tokens = r.tokens[1:]
	}
	return found
}

func (r *reader) expect(t string) {
	if !r.take(t) {
		r.err = fmt.Errorf("%s is missing", t)
	}
}

func (r *reader) finish() error {
	if r.err == nil && len(r.tokens) > 0 {
		return fmt.Errorf("%s is out of place", r.tokens[0])
	}
	return r.err
}

func (r *reader) formula() *formula {
	first := r.operand()
	for _, op := range []string{"∧", "∨", "→", "↔"} {
		if r.take(op) {
			return join(op, first, r.chain(op))
		}
	}
	return first
}

func (r *reader) chain(op string) *formula {
	first := r.operand()
	if r.take(op) {
		return join(op, first, r.chain(op))
	}
	return first
}

func (r *reader) operand() *formula {
	switch {
	case r.take("¬"):
		return not(r.operand())
	case r.take("("):
		f := r.formula()
		r.expect(")")
		return f
	case len(r.tokens) == 0 || slices.Contains(strings.Fields("∧ ∨ → ↔ ⊢ ) ,"), r.tokens[0]):
		r.err = fmt.Errorf("a formula is missing")
		return falsum
	}
	atom := &formula{key: r.tokens[0]}
	r.tokens = r.tokens[1:]
	if r.take("(") {
		atom.key += "[" + keys(r.list()) + "]"
		r.expect(")")
	}
	return atom
}

func (r *reader) list() []*formula {
	fs := []*formula{r.formula()}
	for r.take(",") {
		fs = append(fs, r.formula())
	}
	return fs
}

func keys(fs []*formula) string {
	var all []string
	for _, f := range fs {
		all = append(all, f.key)
	}
	return strings.Join(all, ", ")
}

func readGoal(text string) (premises []*formula, conclusion *formula, err error) {
	r := newReader(text)
	if !r.take("⊢") {
		premises = r.list()
		r.expect("⊢")
	}
	conclusion = r.formula()
	return premises, conclusion, r.finish()
}
