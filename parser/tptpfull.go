package parser

import (
	"errors"
	"slices"
	"strings"
)

// ErrUnsupported underlies the error for a TPTP input that is well formed, but
// is not ground propositional logic.
var ErrUnsupported = errors.New("valid TPTP that cannot be read")

// The signs of the whole TPTP language. Those that only the typed languages have are apart.
var (
	chainingSigns    = []string{"&", "|"}
	binarySigns      = []string{"&", "|", "=>", "<=", "<=>", "<~>", "~|", "~&", "-->"}
	equalitySigns    = []string{"=", "!="}
	quantifiers      = []string{"!", "?"}
	typedInfixSigns  = []string{"@", ">", "*", "+", ":", ":=", "==", "<<"}
	typedQuantifiers = []string{"^", "!>", "?*", "@+", "@-"}
	typedConstants   = []string{"!!", "??", "@@+", "@@-", "@=", "[.]", "<.>"}

	signsOfTPTP = slices.Concat(binarySigns, equalitySigns, typedInfixSigns, typedQuantifiers, typedConstants)
)

// A recogniser tells whether a formula is well formed in the whole of TPTP, and
// builds nothing. In the typed languages it checks neither types nor precedence.
type recogniser struct {
	text  string
	typed bool
	// token is the next one, or "" at the end. It begins at start.
	token  string
	start  int
	isWord bool
	depth  int
}

// wellFormed reports whether text is one annotated formula of any TPTP language.
func wellFormed(text string) bool {
	r := &recogniser{text: text}
	r.advance()
	language := r.token
	if language == "include" || !r.accept(languages...) {
		return false
	}
	r.typed = !slices.Contains([]string{"fof", "cnf", "tpi"}, language)
	named := r.accept("(") && r.word() && r.accept(",") && r.word()
	if !named || r.accept("-") && !r.term() {
		return false
	}
	if !r.accept(",") || !r.formula() {
		return false
	}
	for range 2 { // the source and the useful information
		if r.token == "," {
			r.skipAnnotation()
		}
	}
	return r.accept(")") && r.accept(".") && r.token == ""
}

func (r *recogniser) advance() {
	r.start = skipTPTP(r.text, r.start+len(r.token))
	rest := r.text[r.start:]
	r.token, r.isWord = "", false
	if rest == "" {
		return
	}
	size, isWord := wordTPTP(rest)
	for _, sign := range signsOfTPTP {
		if len(sign) > size && strings.HasPrefix(rest, sign) {
			size = len(sign)
		}
	}
	r.token = rest[:size]
	r.isWord = isWord && r.token != "''" && r.token != "$" && rest[0] != '_'
}

// accept passes over the next token if it is one of these.
func (r *recogniser) accept(tokens ...string) bool {
	if !slices.Contains(tokens, r.token) {
		return false
	}
	r.advance()
	return true
}

func (r *recogniser) word() bool { return r.isWord && r.accept(r.token) }

func (r *recogniser) atVariable() bool { return r.isWord && r.token[0] >= 'A' && r.token[0] <= 'Z' }

func (r *recogniser) skipAnnotation() {
	o := outline{text: r.text, at: r.start + len(r.token)}
	r.start, r.token = o.textEnd(o.at), ""
	r.advance()
}

// list reads items with commas between them, and the bracket that closes them.
func (r *recogniser) list(item func() bool, closing string) bool {
	for item() {
		if !r.accept(",") {
			return r.accept(closing)
		}
	}
	return false
}

func (r *recogniser) formula() bool {
	if r.typed {
		return r.typedFormula()
	}
	if !r.unit() {
		return false
	}
	sign := r.token
	if !slices.Contains(chainingSigns, sign) {
		return !r.accept(binarySigns...) || r.unit()
	}
	for r.accept(sign) {
		if !r.unit() {
			return false
		}
	}
	return true
}

func (r *recogniser) typedFormula() bool {
	for r.unit() {
		joined := r.accept(binarySigns...) || r.accept(equalitySigns...) || r.accept(typedInfixSigns...)
		if !joined {
			return true
		}
	}
	return false
}

// unit reads a formula that has no binary connective outside brackets.
func (r *recogniser) unit() bool {
	r.depth++
	defer func() { r.depth-- }()
	switch {
	case r.depth > MaxDepth:
		return false
	case r.accept("~"):
		return r.typed && r.token == ")" || r.unit()
	case r.accept(quantifiers...), r.typed && r.accept(typedQuantifiers...):
		return r.accept("[") && r.list(r.boundVariable, "]") && r.accept(":") && r.unit()
	case r.accept("("):
		isConnective := r.typed && (r.accept(binarySigns...) || r.accept(equalitySigns...))
		return (isConnective || r.formula()) && r.accept(")")
	case r.accept("["):
		return r.accept("]") || r.list(r.formula, "]")
	case r.typed:
		return r.typedAtom()
	}
	needsEquation := r.atVariable()
	if !r.term() {
		return false
	}
	if r.accept(equalitySigns...) {
		return r.term()
	}
	return !needsEquation
}

func (r *recogniser) boundVariable() bool {
	if !r.atVariable() {
		return false
	}
	r.advance()
	hasType := r.typed && r.accept(":")
	return !hasType || r.formula()
}

// typedAtom reads an application, a constant, or a non-classical connective such as {$box}.
func (r *recogniser) typedAtom() bool {
	switch {
	case r.accept("{"):
		end := strings.IndexByte(r.text[r.start:], '}')
		if end < 0 {
			return false
		}
		r.start, r.token = r.start+end, "}"
		r.advance()
	case r.accept("[.]", "<.>"):
		return r.unit()
	case r.accept(typedConstants...), r.word():
	default:
		return false
	}
	applied := r.accept("(")
	if !applied && r.token == "@" && strings.HasPrefix(r.text[skipTPTP(r.text, r.start+1):], "(") {
		applied = r.accept("@") && r.accept("(") // a non-classical connective may take several arguments
		if r.accept(binarySigns...) || r.accept(equalitySigns...) {
			return r.accept(")")
		}
	}
	return !applied || r.list(r.formula, ")")
}

func (r *recogniser) term() bool {
	r.depth++
	defer func() { r.depth-- }()
	isVariable := r.atVariable()
	if r.depth > MaxDepth || !r.word() {
		return false
	}
	hasArguments := !isVariable && r.accept("(")
	return !hasArguments || r.list(r.term, ")")
}
