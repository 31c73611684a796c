package export

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/zippy/zippy/internal/text/notation"
)

// A glyph is one character as TeX is to set it. The source is ASCII, and uses
// only fonts that every TeX installation has.
type glyph struct {
	tex string
	// width is in points, and never less than the truth.
	width int
	face  face
}

// A face says what must surround a run of glyphs in math mode.
type face uint8

const (
	faceMath face = iota
	faceItalic
	faceRoman
	faceTypewriter
	faceSubscript
	faceSuperscript
	faceCount
)

var (
	mathComma = glyph{",", 5, faceMath}
	// A line may end at a space of either kind.
	mathSpace = glyph{"", 0, faceMath}
	wordSpace = glyph{" ", 4, faceRoman}
)

// formulaGlyphs reads the printed form of formulas. A quoted name is set in
// typewriter type, so that no part of it looks like a connective.
func formulaGlyphs(text string) []glyph {
	var glyphs []glyph
	var quoted, escaped bool
	previous := ' '
	for _, r := range norm.NFC.String(text) {
		opens := r == '\'' && !quoted && !notation.NamePart(previous)
		switch {
		case quoted || opens:
			glyphs = append(glyphs, verbatimGlyph(r))
			quoted = opens || escaped || r != '\''
			escaped = r == '\\' && !escaped
		case r == ' ':
			glyphs = append(glyphs, mathSpace)
		case r == ',':
			glyphs = append(glyphs, mathComma)
		default:
			glyphs = append(glyphs, glyphOf(r, faceItalic))
		}
		previous = r
	}
	return glyphs
}

// nameGlyphs sets any text upright, with no extra space round its symbols.
func nameGlyphs(text string) []glyph {
	var glyphs []glyph
	for _, r := range norm.NFC.String(text) {
		switch g := glyphOf(r, faceRoman); {
		case r == ' ':
			glyphs = append(glyphs, wordSpace)
		case r == '-': // two in a row would make a dash
			glyphs = append(glyphs, glyph{"-{}", 4, faceRoman})
		case strings.ContainsRune("0123456789.,:", r):
			glyphs = append(glyphs, glyph{string(r), 5, faceRoman})
		case isInfix(g) || r == '⊢':
			glyphs = append(glyphs, glyph{"{" + g.tex + "}", g.width - 5, faceMath})
		default:
			glyphs = append(glyphs, g)
		}
	}
	return glyphs
}

func verbatimGlyph(r rune) glyph {
	switch {
	case r == ' ':
		return glyph{`\ `, 6, faceTypewriter}
	case r == '\'':
		return glyph{`\char13{}`, 6, faceTypewriter}
	case r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)):
		return glyph{string(r), 6, faceTypewriter}
	case r > ' ' && r <= '~':
		return glyph{fmt.Sprintf(`\char%d{}`, r), 6, faceTypewriter}
	}
	return glyphOf(r, faceRoman)
}

func glyphOf(r rune, letters face) glyph {
	if tex, width := symbol(r); tex != "" {
		return glyph{tex, width, faceMath}
	}
	if tex, width := latin(r); tex != "" {
		return glyph{tex, width, letters}
	}
	if i := runeIndex("₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", r); i >= 0 {
		return glyph{"0123456789aehijklmnoprstuvx"[i : i+1], 5 + i/10*3, faceSubscript}
	}
	if i := runeIndex("⁰¹²³⁴⁵⁶⁷⁸⁹", r); i >= 0 {
		return glyph{"0123456789"[i : i+1], 5, faceSuperscript}
	}
	if i := runeIndex("αβγδεζηθικλμνξοπρςστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", r); i >= 0 {
		return glyph{"{" + strings.Fields(greek)[i] + "}", 7 + i/25*3, faceMath}
	}
	if i := runeIndex("абвгдежзийклмнопрстуфхцчшщъыьэюяёАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЁ", r); i >= 0 {
		return glyph{fmt.Sprintf(`\zcyrillic{%d}`, cyrillic[i]), 9 + i/33*4, faceMath}
	}
	switch {
	case r >= '0' && r <= '9':
		return glyph{string(r), 5, faceMath}
	case r >= ' ' && r <= '~':
		return verbatimGlyph(r)
	}
	code := fmt.Sprintf("%04X", r)
	return glyph{`\zcode{` + code + "}", 4*len(code) + 14, faceMath}
}

const greek = `\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho
	\varsigma \sigma \tau \upsilon \varphi \chi \psi \omega
	\mathrm{A} \mathrm{B} \Gamma \Delta \mathrm{E} \mathrm{Z} \mathrm{H} \Theta \mathrm{I} \mathrm{K} \Lambda \mathrm{M}
	\mathrm{N} \Xi \mathrm{O} \Pi \mathrm{P} \Sigma \mathrm{T} \Upsilon \Phi \mathrm{X} \Psi \Omega`

// cyrillic gives the place of each Russian letter in the AMS font wncyr10.
const cyrillic = "abvgde\x19zi\x1aklmnoprstufhcqxw\x7fy\x7e\x0b\x18\x1f\x1bABVGDE\x11ZI\x12KLMNOPRSTUFHCQXW\x5fY\x5e\x03\x10\x17\x13"

func runeIndex(set string, r rune) int {
	i := strings.IndexRune(set, r)
	if i < 0 {
		return -1
	}
	return utf8.RuneCountInString(set[:i])
}

func symbol(r rune) (tex string, width int) {
	switch r {
	case '∧':
		return `\land `, 12
	case '∨':
		return `\lor `, 12
	case '→':
		return `\to `, 16
	case '↔':
		return `\leftrightarrow `, 16
	case '⊢':
		return `\vdash `, 12
	case '¬':
		return `\lnot `, 7
	case '⊤':
		return `\top `, 8
	case '⊥':
		return `\bot `, 8
	case '…':
		return `\ldots `, 16
	case '(', ')':
		return string(r), 4
	case '?':
		return "{?}", 5
	case '\'', '′', '’':
		return `{}^{\prime}`, 3
	case '″':
		return `{}^{\prime\prime}`, 6
	case '‴':
		return `{}^{\prime\prime\prime}`, 8
	}
	return "", 0
}

// latin covers the letters that TeX's original text fonts have or can compose.
func latin(r rune) (tex string, width int) {
	switch {
	case r == 'm' || r == 'w':
		return string(r), 9
	case r == 'M' || r == 'W':
		return string(r), 11
	case r >= 'a' && r <= 'z':
		return string(r), 6
	case r >= 'A' && r <= 'Z':
		return string(r), 9
	case r < utf8.RuneSelf:
		return "", 0
	}
	if i := runeIndex("ßæÆœŒøØłŁı", r); i >= 0 {
		return `{\` + strings.Fields("ss ae AE oe OE o O l L i")[i] + "}", 11
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) != 2 || parts[0] >= utf8.RuneSelf {
		return "", 0
	}
	base, width := latin(parts[0])
	i := runeIndex("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327", parts[1])
	if i < 0 || base == "" {
		return "", 0
	}
	if base == "i" && parts[1] < '\u0323' {
		base = `\i`
	}
	return `\` + "`'^~=u.\"rHvdc"[i:i+1] + "{" + base + "}", width
}
