// Package term works on terms that are known only as text. It takes them apart
// by their brackets, commas, operators and spaces, and so serves formulas, Prolog
// terms, and the applications of Coq and Lean alike. Any text is a term: a bracket
// that is never closed runs to the end, and one that closes nothing is a letter.
package term

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// mostBytes is how much of a term is taken apart. It bounds both time and depth.
const mostBytes = 4096

// A reading is a text with its brackets paired.
type reading struct {
	text string
	// ends has, at each opening bracket or quote, the offset just after its group.
	ends []uint16
}

// A node is a subterm. Its children are found when they are first asked for,
// and the text around them is its glue: a head, brackets, commas or operators.
type node struct {
	*reading
	from, to int
	parent   *node
	children []*node
	isSplit  bool
	look
}

// parse returns the root of a term. If the text is cut off, by its writer or at
// mostBytes, its open brackets are closed after the "…".
func parse(text string) *node {
	if len(text) > mostBytes {
		text = strings.ToValidUTF8(text[:mostBytes], "") + "…"
	}
	ends := make([]uint16, len(text))
	var open []int
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case closerOf(r) != "":
			open = append(open, i)
		case isCloser(r) && len(open) > 0:
			ends[open[len(open)-1]] = uint16(i + size)
			open = open[:len(open)-1]
		case r == '\'' || r == '"':
			size = quoted(text, i)
			ends[i] = uint16(i + size)
		}
		i += size
	}
	whole := []byte(text)
	for i := len(open) - 1; i >= 0; i-- {
		if strings.HasSuffix(text, "…") {
			r, _ := utf8.DecodeRuneInString(text[open[i]:])
			whole = append(whole, closerOf(r)...)
		}
		ends[open[i]] = uint16(len(whole))
	}
	ends = append(ends, make([]uint16, len(whole)-len(text))...)
	return &node{reading: &reading{string(whole), ends}, to: len(whole)}
}

func closerOf(r rune) string {
	switch r {
	case '(':
		return ")"
	case '[':
		return "]"
	case '{':
		return "}"
	case '⟨':
		return "⟩"
	}
	return ""
}

func isCloser(r rune) bool { return r == ')' || r == ']' || r == '}' || r == '⟩' }

func inName(r rune) bool { return r == '_' || r == '\'' || unicode.IsLetter(r) || unicode.IsNumber(r) }

// quoted returns the length of the quotation that starts at text[at], or 1 if
// the quote is a prime or is not closed soon.
func quoted(text string, at int) int {
	const longest = 256
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	if inName(before) || isCloser(before) {
		return 1
	}
	for i := at + 1; i < min(len(text), at+longest) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case text[at]:
			return i + 1 - at
		}
	}
	return 1
}

func (n *node) String() string { return n.text[n.from:n.to] }

// glue returns the text before child i, or after the last if i counts the children.
func (n *node) glue(i int) string {
	from, to := n.from, n.to
	if i > 0 {
		from = n.children[i-1].to
	}
	if i < len(n.children) {
		to = n.children[i].from
	}
	return n.text[from:to]
}

// A binding says how loosely a separator holds its neighbours. The loosest splits first.
type binding int

const (
	bySpace binding = iota + 1
	byOperator
	byConnective
	byArrow
	byColon
	byComma
)

func bindingOf(word string) binding {
	switch word {
	case ":", ":=", ":-":
		return byColon
	case "→", "->", "↔", "<->", "⇒", "=>":
		return byArrow
	case "∧", "∨", `/\`, `\/`, "&", "|", ";":
		return byConnective
	}
	isOperand := func(r rune) bool {
		return inName(r) || closerOf(r) != "" || strings.ContainsRune(`⊤⊥…∅∀∃"`, r)
	}
	if strings.ContainsFunc(word, isOperand) {
		return bySpace
	}
	return byOperator
}

type span struct{ from, to int }

// split finds the children of n, once.
func (n *node) split() []*node {
	if n.isSplit {
		return n.children
	}
	n.isSplit = true
	spans := n.operands()
	if spans == nil {
		spans = n.groups()
	}
	for _, s := range spans {
		n.children = append(n.children, &node{reading: n.reading, from: s.from, to: s.to, parent: n})
	}
	return n.children
}

// words returns the runs of text between spaces and commas that are outside brackets.
func (n *node) words() (words []span) {
	start := n.from
	for i := n.from; i <= n.to; {
		if i < n.to && n.text[i] != ' ' && n.text[i] != ',' {
			i = min(max(i+1, int(n.ends[i])), n.to)
			continue
		}
		if i > start {
			words = append(words, span{start, i})
		}
		i++
		start = i
	}
	return words
}

// operands splits n at its loosest separators, or returns nil if it is one word.
// The name at the head of an application by spaces is glue, as it is in f(x).
func (n *node) operands() []span {
	words := n.words()
	if len(words) < 2 {
		return nil
	}
	// before[i] is the separator that ends just before word i, or that word i is.
	before := make([]binding, len(words))
	loosest := bySpace
	for i := 1; i < len(words); i++ {
		before[i] = bySpace
		if strings.Contains(n.text[words[i-1].to:words[i].from], ",") {
			before[i] = byComma
		} else if i+1 < len(words) {
			before[i] = bindingOf(n.text[words[i].from:words[i].to])
		}
		loosest = max(loosest, before[i])
	}
	if loosest == bySpace {
		if strings.ContainsAny(n.text[words[0].from:words[0].to], "([{⟨") {
			return words
		}
		return words[1:]
	}
	var operands []span
	fresh := true
	for i, word := range words {
		switch {
		case before[i] == loosest && loosest != byComma:
			fresh = true
		case before[i] == loosest || fresh:
			operands = append(operands, word)
			fresh = false
		default:
			operands[len(operands)-1].to = word.to
		}
	}
	return operands
}

// groups returns what stands in each pair of brackets of a word.
func (n *node) groups() (insides []span) {
	for i := n.from; i < n.to; i = max(i+1, int(n.ends[i])) {
		if n.ends[i] == 0 {
			continue
		}
		opener, size := utf8.DecodeRuneInString(n.text[i:])
		inside := span{i + size, min(int(n.ends[i]), n.to)}
		if last, size := utf8.DecodeLastRuneInString(n.text[:inside.to]); isCloser(last) {
			inside.to -= size
		}
		if closerOf(opener) != "" && inside.from < inside.to {
			insides = append(insides, inside)
		}
	}
	return insides
}
