package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// Visible returns s with whatever a terminal would act on, or not show, spelt
// out: control characters, line breaks, direction overrides and invalid bytes.
func Visible(s string) string {
	var out strings.Builder
	copied := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		invalid := r == utf8.RuneError && size == 1
		if invalid || !graphic(r) {
			out.WriteString(s[copied:i])
			copied = i + size
			switch named := strings.IndexRune("\n\r\t", r); {
			case named >= 0:
				out.WriteString(`\` + "nrt"[named:named+1])
			case size == 1:
				fmt.Fprintf(&out, `\x%02x`, s[i])
			default:
				fmt.Fprintf(&out, `\u{%x}`, r)
			}
		}
		i += size
	}
	if copied == 0 {
		return s
	}
	return out.String() + s[copied:]
}

// graphic is [unicode.IsGraphic], without a search of its tables for what fills
// every frame: ASCII, arrows, operators, box drawing and dingbats.
func graphic(r rune) bool {
	common := r >= ' ' && r <= '~' || r >= '←' && r <= '⋿' || r >= '─' && r <= '➿'
	return common || unicode.IsGraphic(r)
}

// Quote returns the beginning of s in double quotes, for use in a message.
func Quote(s string) string {
	const most = 60
	if head := firstRunes(s, most); len(head) < len(s) {
		s = head + "…"
	}
	return `"` + Visible(s) + `"`
}

// Detail writes out every error in err for a person, each with its line and a
// caret if it has a place. The result has no final line break, and no control
// character but line breaks.
func Detail(err error) string {
	if err == nil {
		return ""
	}
	if prefix, parts, ok := joined(err); ok {
		var details []string
		for _, part := range parts {
			details = append(details, Detail(part))
		}
		return Visible(prefix) + strings.Join(details, "\n")
	}
	message := Visible(err.Error())
	if placed := (*Error)(nil); errors.As(err, &placed) && strings.TrimSpace(placed.text) != "" {
		return message + "\n" + placed.excerpt()
	}
	return message
}

// joined finds the list that [errors.Join] made, and what wrappers put before it.
func joined(err error) (prefix string, parts []error, ok bool) {
	for inner := err; inner != nil; inner = errors.Unwrap(inner) {
		if list, isList := inner.(interface{ Unwrap() []error }); isList {
			parts = list.Unwrap()
			prefix, ok = strings.CutSuffix(err.Error(), errors.Join(parts...).Error())
			return prefix, parts, ok
		}
	}
	return "", nil, false
}

// excerpt shows the part of the line round the fault, and a caret under it.
func (e *Error) excerpt() string {
	const width, leastAfter = 74, 24
	before := strings.TrimLeft(e.text[:e.at], " \t")
	after := strings.TrimRight(e.text[e.at:], " \t")
	before = fit(before, width-min(uniseg.StringWidth(display(firstRunes(after, leastAfter))), leastAfter), lastRunes, "…%s")
	indent := uniseg.StringWidth(before)
	after = fit(after, width-indent, firstRunes, "%s…")
	return "  " + before + after + "\n  " + strings.Repeat(" ", indent) + "^"
}

// fit displays as much of s as take can get into this many columns.
func fit(s string, columns int, take func(string, int) string, cutFormat string) string {
	for n := columns; ; n-- {
		part := take(s, n)
		shown := display(part)
		if len(part) < len(s) {
			shown = fmt.Sprintf(cutFormat, shown)
		}
		if n <= 0 || uniseg.StringWidth(shown) <= columns {
			return shown
		}
	}
}

func display(s string) string { return Visible(strings.ReplaceAll(s, "\t", " ")) }

func firstRunes(s string, n int) string {
	for i := range s {
		n--
		if n < 0 {
			return s[:i]
		}
	}
	return s
}

func lastRunes(s string, n int) string {
	start := len(s)
	for ; n > 0 && start > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(s[:start])
		start -= size
	}
	return s[start:]
}
