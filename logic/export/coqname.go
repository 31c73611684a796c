package export

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// coqReserved holds Coq's keywords, and the library names that proofs mention.
var coqReserved = strings.Fields(`
	Axiom CoFixpoint Definition Eval Fixpoint Hypothesis IF Inline Parameter Prop SProp Set Theorem Type Variable
	as at by cofix discriminated else end exists exists2 fix for forall fun if in is lazymatch let ltac ltac2
	match mod multimatch of return struct then until using where with
	False False_ind I NNPP True conj or_ind or_introl or_intror proj1 proj2`)

// coqLetters are the letters that every version of Coq takes as letters.
var coqLetters = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 'A', Hi: 'Z', Stride: 1}, {Lo: 'a', Hi: 'z', Stride: 1},
	{Lo: 'À', Hi: 'Ö', Stride: 1}, {Lo: 'Ø', Hi: 'ö', Stride: 1}, {Lo: 'ø', Hi: 'ſ', Stride: 1},
	{Lo: 'Α', Hi: 'Ρ', Stride: 1}, {Lo: 'Σ', Hi: 'Ω', Stride: 1}, {Lo: 'α', Hi: 'ω', Stride: 1},
	{Lo: 'Ѐ', Hi: 'џ', Stride: 1}, {Lo: 0x4e00, Hi: 0x9fa5, Stride: 1},
}}

var coqWords = map[rune]string{'∧': "and", '∨': "or", '→': "imp", '↔': "iff", '¬': "not", '⊤': "top", '⊥': "bot", '′': "'"}

// coqIdentifier keeps what it can of a name. The result may be empty.
func coqIdentifier(name string) string {
	var id strings.Builder
	for _, r := range name {
		switch {
		case unicode.Is(coqLetters, r), r == '_', r == '\'', r >= '0' && r <= '9', r >= '₀' && r <= '₉':
			id.WriteRune(r)
		case coqWords[r] != "":
			id.WriteString(coqWords[r])
		case unicode.IsLetter(r):
			fmt.Fprintf(&id, "u%04X", r)
		case !strings.HasSuffix(id.String(), "_"):
			id.WriteByte('_')
		}
	}
	text := strings.Trim(id.String(), "_")
	if text != "" && !unicode.Is(coqLetters, []rune(text)[0]) {
		return "x" + text
	}
	return text
}

// coqRemark makes text fit inside a comment, where Coq still reads brackets
// with stars, and strings.
func coqRemark(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '*':
			return '∗'
		case r == '"':
			return '″'
		case !unicode.IsGraphic(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// coqNames hands out identifiers, no two alike.
type coqNames struct {
	taken   map[string]int // how many times each was asked for
	serials map[coqSerial]string
}

type coqSerial struct {
	letter string
	number int
}

func newCoqNames() coqNames {
	n := coqNames{map[string]int{}, map[coqSerial]string{}}
	for _, word := range coqReserved {
		n.taken[word] = 1
	}
	return n
}

// fresh returns a new identifier that looks like name, or else like fallback.
func (n coqNames) fresh(name, fallback string) string {
	base := coqIdentifier(name)
	if base == "" {
		base = fallback
	}
	id := base
	for n.taken[id] > 0 {
		id = base + "_" + strconv.Itoa(n.taken[base])
		n.taken[base]++
	}
	n.taken[id] = 1
	return id
}

// serial returns the same identifier whenever it is given the same arguments.
func (n coqNames) serial(letter string, number int) string {
	key := coqSerial{letter, number}
	if n.serials[key] == "" {
		n.serials[key] = n.fresh(letter+strconv.Itoa(number), "")
	}
	return n.serials[key]
}
