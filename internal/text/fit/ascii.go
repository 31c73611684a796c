package fit

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// ASCII rewrites s with ASCII alone. Connectives get spellings that the parser
// reads, box drawing keeps its width, other symbols get a likeness, and the
// rest becomes an escape such as \u{3b1}. ASCII characters, escape sequences
// included, are left as they are.
func ASCII(s string) string {
	start := 0
	for start < len(s) && s[start] < utf8.RuneSelf {
		start++
	}
	if start == len(s) {
		return s
	}
	var b strings.Builder
	b.Grow(len(s))
	b.WriteString(s[:start])
	for _, r := range s[start:] {
		if r < utf8.RuneSelf {
			b.WriteByte(byte(r))
		} else {
			b.WriteString(likeness(r))
		}
	}
	return b.String()
}

func likeness(r rune) string {
	switch r {
	case '∧':
		return "&"
	case '∨':
		return "|"
	case '→', '⟶', '⊃':
		return "->"
	case '↔':
		return "<->"
	case '⇒':
		return "=>"
	case '⇔':
		return "<=>"
	case '≡':
		return "="
	case '¬', '∼', '≈':
		return "~"
	case '⊢', '∴':
		return "|-"
	case '⊨':
		return "|="
	case '⊭':
		return "|/="
	case '⊩':
		return "||-"
	case '⊤':
		return "true"
	case '⊥':
		return "false"
	case '←':
		return "<-"
	case '↦':
		return "|->"
	case '≤':
		return "<="
	case '≥':
		return ">="
	case '≠':
		return "!="
	case '…', '⋯':
		return "..."
	case 'Γ':
		return "Gamma"
	case 'Δ':
		return "Delta"
	case '⇄':
		return "<>"
	case '∞':
		return "inf"
	case 'µ':
		return "u"
	case '↑', '▲', '▴', '△':
		return "^"
	case '↓', '▼', '▾', '▽':
		return "v"
	case '»', '›', '▸', '▶', '►', '▹', '▷', '❯', '⟩', '↳':
		return ">"
	case '«', '‹', '◂', '◀', '◄', '◃', '◁', '❮', '⟨', '↵', '⏎':
		return "<"
	case '✓', '✔':
		return "+"
	case '✗', '✘', '✕':
		return "x"
	case '×', '•', '●', '★', '∗':
		return "*"
	case '◆':
		return "#"
	case '○', '◦', '◇', '∘':
		return "o"
	case '↺', '↻', '⟲', '⟳':
		return "@"
	case '⚠', '⚑', '⚐':
		return "!"
	case '☠':
		return "X"
	case '∅':
		return "0"
	case '✂', '⊘':
		return "/"
	case '·', '–', '—', '−', '‐', '‑':
		return "-"
	case '‘', '’', '′':
		return "'"
	case '“', '”':
		return `"`
	case '\u00a0', '\u2009', '\u202f':
		return " "
	}
	return boxLikeness(r)
}

func boxLikeness(r rune) string {
	switch r {
	case '─', '╴', '╶', '╸', '╺', '╼', '╾':
		return "-"
	case '│', '┃', '║', '╵', '╷', '╹', '╻', '╽', '╿', '▏', '▎', '▕':
		return "|"
	case '┄', '┅', '┈', '┉', '╌', '╍', '░':
		return "."
	case '┆', '┇', '┊', '┋', '╎', '╏', '⋮', '▒':
		return ":"
	case '═', '━':
		return "="
	case '▓':
		return "%"
	case '╱':
		return "/"
	case '╲':
		return `\`
	}
	switch {
	case r >= '─' && r <= '╿': // what is left of box drawing is corners and joints
		return "+"
	case r >= '▀' && r <= '▟', r == '■':
		return "#"
	}
	return fmt.Sprintf(`\u{%x}`, r)
}
