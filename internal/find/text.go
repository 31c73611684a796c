package find

import (
	"regexp"
	"slices"
	"strings"
)

// A Text is looked for as a pager would: in either case unless it has a capital,
// and with each connective in any of its spellings. It is safe for concurrent use.
type Text struct {
	*regexp.Regexp
	// spansTerms says that it may reach from one formula of a goal into the next.
	spansTerms bool
}

// spellings has a row to a connective. A spelling comes before any that it begins with.
var spellings = [][]string{
	{"↔", "<->", "<=>"},
	{"→", "->", "=>"},
	{"⊢", "|-"},
	{"∧", `/\`, "&"},
	{"∨", `\/`, "|"},
	{"¬", "~"},
}

// NewText reads what a user typed. Double quotes around it are dropped.
func NewText(typed string) (Text, error) {
	quoted := len(typed) > 2 && typed[0] == '"' && typed[len(typed)-1] == '"'
	if quoted {
		typed = typed[1 : len(typed)-1]
	}
	var expression strings.Builder
	if typed == strings.ToLower(typed) {
		expression.WriteString("(?i)")
	}
	for rest := []rune(typed); len(rest) > 0; {
		piece, length := firstPiece(rest)
		expression.WriteString(piece)
		rest = rest[length:]
	}
	compiled, err := regexp.Compile(expression.String())
	spansTerms := strings.ContainsAny(typed, ",⊢") || strings.Contains(typed, "|-")
	return Text{compiled, spansTerms}, err
}

// firstPiece returns the expression for the connective or character that text
// begins with, and how many characters that takes.
func firstPiece(text []rune) (expression string, length int) {
	const longestSpelling = 3
	start := string(text[:min(len(text), longestSpelling)])
	for _, row := range spellings {
		i := slices.IndexFunc(row, func(spelling string) bool { return strings.HasPrefix(start, spelling) })
		if i < 0 {
			continue
		}
		var choices []string
		for _, spelling := range row {
			choices = append(choices, regexp.QuoteMeta(spelling))
		}
		return " ?(?:" + strings.Join(choices, "|") + ") ?", len([]rune(row[i]))
	}
	if text[0] == ',' {
		return ", ?", 1
	}
	return regexp.QuoteMeta(string(text[0])), 1
}
