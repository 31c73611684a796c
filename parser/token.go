package parser

import "strings"

// A kind is what a token of a formula means.
type kind uint8

const (
	kindBad kind = iota // text that is no token
	kindEnd
	kindSemicolon
	kindTurnstile
	kindClose

	kindName // an atom or a metavariable
	kindTrue
	kindFalse

	kindOpen
	kindCall // a name with the bracket that opens its arguments

	// From here on, a later kind binds tighter.
	kindComma
	kindIf // this and the next three are TPTP's alone
	kindXor
	kindNor
	kindNand
	kindIff
	kindImplies
	kindOr
	kindAnd
	kindNot
)

func (k kind) operand() bool       { return k >= kindName && k <= kindFalse }
func (k kind) opens() bool         { return k == kindOpen || k == kindCall }
func (k kind) prefix() bool        { return k.opens() || k == kindNot }
func (k kind) infix() bool         { return k >= kindComma && k < kindNot }
func (k kind) beginsOperand() bool { return k.operand() || k.prefix() }
func (k kind) endsOperand() bool   { return k.operand() || k == kindClose }

// A token is the text from start to end. Its zero value is no token at all.
type token struct {
	kind       kind
	newLine    bool // a line break comes before it
	start, end int
}

// longestSign is the length in bytes of the longest spelling that is no word.
const longestSign = 4

// spelled returns the meaning of a sign, or of a word in lower case.
func spelled(s string) kind {
	switch s {
	case "¬", "~", "∼", "!", "-", "−", "￢", "not", `\neg`, `\lnot`, `\sim`:
		return kindNot
	case "∧", "&", "&&", `/\`, "^", "·", "⋅", "∙", "•", "and", `\land`, `\wedge`, `\cdot`:
		return kindAnd
	case "∨", "|", "||", `\/`, "or", "v", `\lor`, `\vee`:
		return kindOr
	case "→", "->", "-->", "=>", "==>", "⇒", "⟶", "⟹", "⊃", "implies",
		`\to`, `\rightarrow`, `\longrightarrow`, `\implies`, `\supset`:
		return kindImplies
	case "↔", "<->", "<-->", "<=>", "<==>", "⇔", "⟷", "⟺", "≡", "iff",
		`\leftrightarrow`, `\longleftrightarrow`, `\iff`, `\equiv`:
		return kindIff
	case "⊢", "|-", "⊨", "|=", "∴", "⊦", "⊧", `\vdash`, `\models`, `\therefore`:
		return kindTurnstile
	case "⊤", "true", "$true", `\top`:
		return kindTrue
	case "⊥", "⟂", "false", "$false", "_|_", `\bot`, `\perp`:
		return kindFalse
	}
	return punctuation(s)
}

func punctuation(s string) kind {
	switch s {
	case "(", "[", "{":
		return kindOpen
	case ")", "]", "}":
		return kindClose
	case ",":
		return kindComma
	case ";":
		return kindSemicolon
	}
	return kindBad
}

// spelledAnyCase is spelled for text that may hold capitals.
func spelledAnyCase(s string) kind {
	if k := spelled(s); k != kindBad {
		return k
	}
	return spelled(strings.ToLower(s))
}

// closer returns the bracket that matches an opening one.
func closer(open byte) byte { return ")]}"[strings.IndexByte("([{", open)] }
