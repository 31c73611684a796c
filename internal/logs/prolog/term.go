package prolog

import (
	"strconv"
	"strings"
)

// ellipsis is what the tracer writes for a part of a term that it leaves out.
const ellipsis = "..."

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isSymbol(c byte) bool { return strings.IndexByte(`+-*/\^<>=~:.?@#&$`, c) >= 0 }
func isQuote(c byte) bool  { return c == '\'' || c == '"' || c == '`' }

func isLetter(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' || c >= 0x80 || isDigit(c)
}

func isVariable(token string) bool { return token[0] == '_' || 'A' <= token[0] && token[0] <= 'Z' }

func isModule(text string) bool {
	if text == "" {
		return false
	}
	isAtom := isLetter(text[0]) && !isVariable(text) || text[0] == '\''
	return isAtom && tokenEnd(text, 0) == len(text)
}

// tokenEnd returns the end of the word, number, quotation, run of symbols or other byte at i.
func tokenEnd(text string, i int) int {
	first, end := text[i], i+1
	switch {
	case isLetter(first):
		for end < len(text) && (isLetter(text[end]) || isDigit(first) && isDecimalPoint(text, end)) {
			end++
		}
	case isSymbol(first):
		for end < len(text) && isSymbol(text[end]) {
			end++
		}
	case isQuote(first):
		for end < len(text) && text[end] != first {
			if text[end] == '\\' {
				end++
			}
			end++
		}
		end = min(end+1, len(text))
	}
	return end
}

func isDecimalPoint(text string, i int) bool {
	return text[i] == '.' && i+1 < len(text) && isDigit(text[i+1])
}

// nesting is 1 for an opening bracket, -1 for a closing one, and otherwise 0.
func nesting(c byte) int {
	switch c {
	case '(', '[', '{':
		return 1
	case ')', ']', '}':
		return -1
	}
	return 0
}

// termEnd finds where the tracer's " ?" follows a goal, and whether the goal's brackets close.
func termEnd(text string) (end int, whole bool) {
	depth := 0
	for i := 0; i < len(text); i = tokenEnd(text, i) {
		if depth == 0 && (text[i:] == " ?" || strings.HasPrefix(text[i:], " ? ")) {
			return i, true
		}
		depth += nesting(text[i])
	}
	return len(text), depth == 0
}

// argumentEnd returns the end of the argument, or list element, that starts at i.
func argumentEnd(text string, i int) int {
	for depth := 0; i < len(text); i = tokenEnd(text, i) {
		depth += nesting(text[i])
		if depth < 0 || depth == 0 && (text[i] == ',' || text[i] == '|') {
			break
		}
	}
	return i
}

// canonical numbers a goal's variables in order of appearance. The key is empty if there are none.
func canonical(goal string) (key string, variables []string, shortened bool) {
	var b strings.Builder
	numbers := map[string]int{}
	copied := 0
	for i, end := 0, 0; i < len(goal); i = end {
		end = tokenEnd(goal, i)
		token := goal[i:end]
		shortened = shortened || isSymbol(token[0]) && strings.Contains(token, ellipsis)
		if !isVariable(token) {
			continue
		}
		if numbers[token] == 0 || token == "_" {
			variables = append(variables, token)
			numbers[token] = len(variables)
		}
		b.WriteString(goal[copied:i])
		b.WriteByte('_')
		b.WriteString(strconv.Itoa(numbers[token]))
		copied = end
	}
	if copied > 0 {
		b.WriteString(goal[copied:])
	}
	return b.String(), variables, shortened
}

// mayBecome reports whether binding variables could turn one printed goal into another.
// A variable that is still free keeps its name, which tells p(X) from p(Y).
func mayBecome(earlier, later string) bool {
	i, j := 0, 0
	for i < len(earlier) && j < len(later) {
		was, is := earlier[i:tokenEnd(earlier, i)], later[j:tokenEnd(later, j)]
		switch {
		case was == is:
			i, j = i+len(was), j+len(is)
		case was == ellipsis || is == ellipsis || was == "|":
			return true // the two cannot be lined up any further
		case isVariable(was) && !isVariable(is):
			i, j = argumentEnd(earlier, i), argumentEnd(later, j)
		default:
			return false
		}
	}
	return i == len(earlier) && j == len(later)
}
