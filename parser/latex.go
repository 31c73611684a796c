package parser

import (
	"cmp"
	"regexp"
	"strings"
)

// pairs makes a table of words that alternate between a key and its value.
func pairs(words string) map[string]string {
	table := map[string]string{}
	fields := strings.Fields(words)
	for i := 0; i < len(fields); i += 2 {
		table[fields[i]] = fields[i+1]
	}
	return table
}

// namedSigns holds the LaTeX commands and Isabelle symbols that the scanner lacks.
var namedSigns = pairs(`
	alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι kappa κ lambda λ
	mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω
	Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω
	& & { { } } lbrace { rbrace } lbrack [ rbrack ] emptyset ∅ varnothing ∅ dashv ⊣ Vdash ⊢ turnstile ⊢
	and ∧ or ∨ not ¬ lif → liff ↔ limp → lfalse ⊥ ltrue ⊤ bottom ⊥ lbrakk ⟦ rbrakk ⟧
	enot ¬ eand ∧ eor ∨ eif → eiff ↔ ered ⊥ proves ⊢ entails ⊢`)

var (
	// spacing matches what only lays a formula out.
	spacing = regexp.MustCompile(`^\\([,;:! ()\[\]]|(q?quad|noindent|displaystyle|centering|nonumber|notag|hfill|enspace|par)\b|(label|tag|[hv]space)\*?\{[^{}]{0,80}\})`)
	sizing  = regexp.MustCompile(`^\\((left|right)(\.|\b)|[bB]igg?[lr]?\b)`)
	// fonted matches a word or a sign in another font.
	fonted      = regexp.MustCompile(`^\\(?:text(?:it|bf|rm|sf|tt)?|math(?:it|bf|rm|sf|tt|cal|ord|bin|rel)|mbox)\{ *(\\?[\pL\d_]{1,80}|[~¬]|\\&) *\}`)
	environment = regexp.MustCompile(`^\\(begin|end)\{(\w+)\*?\}(\[[^\]]{0,80}[=.)*][^\]]{0,80}\]|\{[lcr| ]+\})?`)
	item        = regexp.MustCompile(`^\\item\b(\[[^\]]{0,40}\])?[ \t]*`)
	lineBreak   = regexp.MustCompile(`^\\\\(\[[\d.]+\w\w\])?`)
	isabelle    = regexp.MustCompile(`^\\<(\w{1,30})>`)
	dashVdash   = regexp.MustCompile(`^\\dashv( |\\!)*\\vdash\b`)
	commandName = regexp.MustCompile(`^\\([a-zA-Z]+|[&{}])(_\{(\w{1,40})\})?('*)`)
)

// command is otherSpelling for what begins with a backslash.
func (m *marker) command(text string, at int) (int, string) {
	rest := text[at:]
	if found := spacing.FindString(rest); found != "" {
		return len(found), " "
	}
	if found := sizing.FindString(rest); found != "" {
		return len(found), ""
	}
	if found := fonted.FindStringSubmatch(rest); found != nil {
		return len(found[0]), " " + cmp.Or(namedSign(found[1]), found[1])
	}
	if found := dashVdash.FindString(rest); found != "" {
		return len(found), bothWays
	}
	if found := isabelle.FindStringSubmatch(rest); found != nil {
		if sign, known := namedSigns[found[1]]; known {
			return len(found[0]), sign
		}
		return len(found[0]), `\` + found[1] + " "
	}
	if size, with := m.layout(text, at); size > 0 {
		return size, with
	}
	found := commandName.FindStringSubmatch(rest)
	if found == nil || namedSigns[found[1]] == "" || found[1] == "not" { // "\not" strikes out the next sign
		return 0, ""
	}
	if found[3] != "" {
		return len(found[0]), namedSigns[found[1]] + "_" + found[3] + found[4]
	}
	return len(found[0]), namedSigns[found[1]] + found[4]
}

// namedSign returns the spelling of a command, or "" if the text is no known one.
func namedSign(command string) string {
	if name, ok := strings.CutPrefix(command, `\`); ok {
		return namedSigns[name]
	}
	return ""
}

// layout is otherSpelling for the commands that arrange lines.
func (m *marker) layout(text string, at int) (int, string) {
	rest := text[at:]
	newLine := "\n"
	if before := strings.TrimRight(text[:at], " \t"); before == "" || before[len(before)-1] == '\n' {
		newLine = ""
	}
	if found := environment.FindStringSubmatch(rest); found != nil {
		if strings.Contains(found[2], "align") || strings.HasSuffix(found[2], "array") || found[2] == "tabular" {
			m.aligned = found[1] == "begin"
		}
		return len(found[0]), " "
	}
	if found := item.FindString(rest); found != "" {
		lead := leadIn.FindString(rest[len(found):])
		if !beginsFormula(rest[len(found)+len(lead):]) {
			lead = ""
		}
		return len(found) + len(lead), newLine
	}
	if found := lineBreak.FindString(rest); found != "" {
		if after := rest[blanks(rest, len(found)):]; after == "" || after[0] == '%' || strings.HasPrefix(after, `\hline`) {
			return len(found), " "
		}
		return len(found), "\n"
	}
	if strings.HasPrefix(rest, `\hline`) {
		if lineIsOver(rest, len(`\hline`)) {
			return len(`\hline`), newLine + "---"
		}
		return len(`\hline`), newLine + "---\n"
	}
	return 0, ""
}
