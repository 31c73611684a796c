package leantrace

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// Squeeze puts wrapped text on one line.
func Squeeze(text string) string {
	if !strings.Contains(text, "\n") {
		return strings.TrimSpace(text)
	}
	return strings.Join(strings.Fields(text), " ")
}

// Describe gives a goal its text, and what follows from that.
func Describe(g *transcript.Goal, text string) {
	g.Text, g.Key, g.Unknowns, g.Kind = text, "", nil, transcript.Printed
	if strings.Contains(text, "⋯") {
		g.Kind = transcript.Shortened
	}
	var key strings.Builder
	numbers := map[string]int{}
	for {
		before, unknown, after := CutUnknown(text)
		if unknown == "" {
			break
		}
		if numbers[unknown] == 0 {
			g.Unknowns = append(g.Unknowns, unknown)
			numbers[unknown] = len(g.Unknowns)
		}
		key.WriteString(before + "?" + strconv.Itoa(numbers[unknown]))
		text = after
	}
	if len(g.Unknowns) > 0 {
		g.Key = key.String() + text
	}
}

// CutUnknown splits a term at its first unknown, such as ?b, ?m.1 or _tc.0. If
// it has none, before is all of it.
func CutUnknown(text string) (before, unknown, after string) {
	for at := 0; ; at++ {
		next := strings.IndexAny(text[at:], "?_")
		if next < 0 {
			return text, "", ""
		}
		at += next
		previous, _ := utf8.DecodeLastRuneInString(text[:at])
		starts := text[at] == '?' || strings.HasPrefix(text[at:], "_tc.")
		if !starts || inName(previous) {
			continue
		}
		after = strings.TrimLeftFunc(text[at+1:], inName)
		if end := len(text) - len(after); end > at+1 {
			return text[:at], text[at:end], after
		}
	}
}

func inName(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune("._'✝", r)
}

// The remarks on a search that the log does not hold whole.
const (
	StartMissing = "The log lacks the start of this search, so its first goals are not joined up."
	EndMissing   = "The log lacks the end of this search."
)

// MissingRoot stands for the goal of a search whose start is not in the log.
func MissingRoot() *transcript.Goal {
	return &transcript.Goal{Text: "a goal from before the log starts", Kind: transcript.Unprinted}
}

// Adopt hangs a goal whose parent is not in the log under root. Solving it does not solve root.
func Adopt(root, orphan *transcript.Goal) *transcript.Try {
	link := &transcript.Try{
		Rule: "steps not in the log", Unnamed: true, When: orphan.When,
		Kind: transcript.Abandoned, Remark: "the log does not show what needed this goal",
	}
	link.Open(0, orphan)
	return root.Add(link)
}
