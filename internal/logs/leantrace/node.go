// Package leantrace reads the syntax that all of Lean's traces share: nested nodes
// of the form "[class] [seconds] MARK text", as plain text or in JSON messages.
package leantrace

import (
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A Mark is the sign before a node's text.
type Mark uint8

// The marks. Lean has the first three, and Aesop adds the rest.
const (
	Unmarked  Mark = iota
	Done           // ✅
	Failed         // ❌
	Exception      // 💥
	Proved         // 🏁
	Undecided      // ❓
	Skipped        // ⏩
	New            // 🆕
)

var signs = [...]string{Done: "✅", Failed: "❌", Exception: "💥", Proved: "🏁", Undecided: "❓", Skipped: "⏩", New: "🆕"}

// A Node is one entry of a trace.
type Node struct {
	// Class is as printed. An editor leaves out what it shares with its parent's.
	Class string
	// Mark is the last, if there are several.
	Mark Mark
	// Body is what follows the marks, with its line breaks and indentation.
	Body     string
	Children []*Node
	// Excerpt has the node's own lines, without its children's.
	Excerpt transcript.Excerpt
	// Open says that the log stops inside the node, whose text may be cut short.
	Open bool
	// Last says that no node follows in the log, so more wrapped lines may be missing.
	Last bool
	// Abridged says that Lean left out its last children.
	Abridged bool

	indent int
}

// Text is the body on one line.
func (n *Node) Text() string { return Squeeze(n.Body) }

// A Trace is a node that has no parent, with what the log says around it.
type Trace struct {
	*Node
	Context
}

// A Context is what other messages tell of a trace. Lean prints an error before its trace.
type Context struct {
	// Position is such as "Main.lean:3:0", if the log gives it.
	Position string
	// Error is the first line of the error before the trace, if there is one.
	Error string
	// Limit is the line of that error which speaks of a maximum, if any does.
	Limit string
}

// parseHeader reads a node's first line, less its indentation, and returns the text after the marks.
func parseHeader(line string) (class string, mark Mark, body string, ok bool) {
	rest, ok := strings.CutPrefix(line, "[")
	if !ok {
		return "", Unmarked, "", false
	}
	class, rest, ok = strings.Cut(rest, "]")
	if !ok || !isClass(class) || rest != "" && rest[0] != ' ' {
		return "", Unmarked, "", false
	}
	mark, body = cutMarks(cutTime(strings.TrimLeft(rest, " ")))
	return class, mark, body, true
}

func isClass(name string) bool {
	for i := range len(name) {
		c := name[i]
		letter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
		inner := c == '.' || c == '_' || '0' <= c && c <= '9'
		if !letter && (i == 0 || !inner) {
			return false
		}
	}
	return true
}

// cutTime drops a leading "[0.1]" or "[0.1s]".
func cutTime(text string) string {
	rest, ok := strings.CutPrefix(text, "[")
	if !ok {
		return text
	}
	unit := strings.TrimLeft(rest, "0123456789.")
	after, closed := strings.CutPrefix(strings.TrimPrefix(unit, "s"), "]")
	if !closed || len(unit) == len(rest) {
		return text
	}
	return strings.TrimLeft(after, " ")
}

func cutMarks(text string) (last Mark, rest string) {
	for mark := Done; int(mark) < len(signs); mark++ {
		if after, ok := strings.CutPrefix(text, signs[mark]); ok {
			last, text = mark, strings.TrimLeft(after, " \uFE0F")
			mark = Unmarked // look for another
		}
	}
	return last, text
}

// Mentions reports whether a line, plain or JSON, starts a node of a class or of one below it.
func Mentions(line, class string) bool {
	for {
		before, after, found := strings.Cut(line, class)
		if !found {
			return false
		}
		ends := strings.HasPrefix(after, "] ") || strings.HasPrefix(after, ".")
		if ends && strings.HasSuffix(before, "[") && startsNode(before[:len(before)-1]) {
			return true
		}
		line = after
	}
}

// startsNode reports whether a node can follow the given start of a line.
func startsNode(before string) bool {
	before = strings.TrimRight(before, " ")
	return before == "" || strings.HasSuffix(before, ":") || strings.HasSuffix(before, `\n`) || strings.HasSuffix(before, `"`)
}
