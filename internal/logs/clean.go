package logs

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// clean takes out of a log what a terminal, an editor or a CI service has put in.
// Lines keep the numbers that an editor gives them, and a text that is clean already is not copied.
func clean(text string) string {
	text = strings.TrimPrefix(text, "\ufeff")
	var out strings.Builder
	copied, offset := 0, 0
	for whole := range strings.Lines(text) {
		line := strings.TrimSuffix(whole, "\n")
		if cleaned := cleanLine(line); cleaned != line {
			if copied == 0 {
				out.Grow(len(text))
			}
			out.WriteString(text[copied:offset])
			out.WriteString(cleaned)
			copied = offset + len(line)
		}
		offset += len(whole)
	}
	if copied == 0 {
		return text
	}
	out.WriteString(text[copied:])
	return out.String()
}

func cleanLine(line string) string {
	line = withoutEscapes(line)
	line = strings.TrimRight(line, "\r\x1a")
	line = strings.TrimPrefix(line, "\ufeff") // files that were joined keep their marks
	if strings.Contains(line, "\r") {
		return withoutReturns(line)
	}
	line = withoutTimestamp(line)
	if !utf8.ValidString(line) {
		line = strings.ToValidUTF8(line, "\ufffd")
	}
	line = strings.ReplaceAll(line, "\u00a0", " ") // web pages indent with it
	return norm.NFC.String(line)
}

// withoutReturns keeps what a progress bar left on its line. If that would lose
// part of a search, the carriage returns are line ends.
func withoutReturns(line string) string {
	parts := strings.Split(line, "\r")
	for i, part := range parts {
		parts[i] = cleanLine(part)
	}
	last := len(parts) - 1
	if slices.ContainsFunc(parts[:last], recognised) {
		return strings.Join(parts, "\n")
	}
	return parts[last]
}

func withoutEscapes(line string) string {
	before, rest, found := strings.Cut(line, "\x1b")
	if !found {
		return line
	}
	var out strings.Builder
	for found {
		out.WriteString(before)
		before, rest, found = strings.Cut(rest[escapeLength(rest):], "\x1b")
	}
	return out.String() + before
}

// escapeLength measures the control sequence that follows an escape character.
func escapeLength(s string) int {
	end := 0
	switch {
	case s == "":
		return 0
	case s[0] == '[': // a colour or a move, up to its letter
		end = 1 + strings.IndexFunc(s[1:]+"m", func(r rune) bool { return r >= '@' })
	case s[0] == ']': // a title or a link, up to a bell or another escape
		end = strings.IndexAny(s+"\a", "\a\x1b")
		if strings.HasPrefix(s[end:], "\x1b") {
			return end
		}
	default:
		end = strings.IndexFunc(s+"m", func(r rune) bool { return r >= '0' })
	}
	return min(end+1, len(s))
}

// stamps are the forms of a time at the start of a line, with 0 for any digit.
var stamps = []string{"0000-00-00T00:00:00", "0000-00-00 00:00:00", "00:00:00", "Aaa 00 00:00:00"}

// withoutTimestamp takes off a time, in brackets or not, and the one space after it.
func withoutTimestamp(line string) string {
	rest, bracketed := strings.CutPrefix(line, "[")
	for _, stamp := range stamps {
		if !startsLike(rest, stamp) {
			continue
		}
		rest = strings.TrimLeft(rest[len(stamp):], "0123456789.,:+-Z") // the fraction and the zone
		if bracketed {
			rest = strings.TrimPrefix(rest, "]")
		}
		if rest == "" || rest[0] == ' ' || rest[0] == '\t' {
			return rest[min(1, len(rest)):]
		}
		break
	}
	return line
}

// startsLike compares by a pattern in which 0, A and a stand for any digit, capital and small letter.
func startsLike(s, pattern string) bool {
	if len(s) < len(pattern) {
		return false
	}
	for i := range len(pattern) {
		c := s[i]
		switch {
		case c >= '0' && c <= '9':
			c = '0'
		case c >= 'a' && c <= 'z':
			c = 'a'
		case c >= 'A' && c <= 'Z' && pattern[i] == 'A':
			c = 'A'
		}
		if c != pattern[i] {
			return false
		}
	}
	return true
}
