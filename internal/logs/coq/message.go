package coq

import (
	"iter"
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// A message is one thing that Coq printed, on however many lines.
type message struct {
	transcript.Excerpt
	kind kind
	// text is on one line, without "Debug:".
	text string
	// path is the number, such as 1.2-1, with which text begins.
	path string
	// cutShort says that the log stops in the middle of it, and unended that it may.
	cutShort, unended bool
}

type kind uint8

const (
	foreign   kind = iota
	classStep      // a message of type-class resolution that has a path
	classNote      // one that has none, and tells where a search starts or a goal ends
	autoHeader
	autoStep
	eautoHeader
	eautoStep
	errorReport
	bare // "Debug:", with the message yet to come
)

const (
	callingNote  = "Calling typeclass resolution"
	startingNote = "Starting resolution with "
	noMoreNote   = " has no more solutions"
	failedWith   = " failed with:"
)

func cutDebug(line string) (body string, prefixed bool) {
	body, prefixed = strings.CutPrefix(strings.TrimSpace(line), "Debug:")
	return strings.TrimSpace(body), prefixed
}

// classify says what kind of message begins so.
func classify(body string) (k kind, path string) {
	path = leadingPath(body)
	rest := body[len(path):]
	switch {
	case path == "":
		return classifyPathless(body), ""
	case strings.HasPrefix(rest, " depth="):
		return eautoStep, path
	case rest == ":", strings.HasPrefix(rest, ": "):
		return classStep, path
	case strings.HasPrefix(rest, " :") && strings.Contains(path, "-"):
		return classStep, path
	}
	return foreign, ""
}

func classifyPathless(body string) kind {
	afterStars := strings.TrimLeft(body, "*")
	switch {
	case afterStars != body && (afterStars == "" || afterStars[0] == ' '):
		return autoStep
	case hasAnyPrefix(body, "(* debug auto", "(* debug trivial"):
		return autoHeader
	case strings.HasPrefix(body, "(* debug eauto"):
		return eautoHeader
	case hasAnyPrefix(body, callingNote, startingNote):
		return classNote
	case strings.HasPrefix(body, "Goal ") && strings.Contains(body, noMoreNote):
		return classNote
	case hasAnyPrefix(body, "Error:", "The command has indeed failed with message:"):
		return errorReport
	}
	return foreign
}

func leadingPath(body string) string {
	end := 0
	for end < len(body) && (isDigit(body[end]) || end > 0 && (body[end] == '.' || body[end] == '-')) {
		end++
	}
	return body[:end]
}

// namesClassStep reports whether what follows a path has the words of type-class resolution.
func namesClassStep(rest string) bool {
	return hasAnyPrefix(rest, ": looking for ", ": no match for ", ": simple apply ", ": simple eapply ", ": "+external) ||
		strings.HasSuffix(rest, " subgoal(s)")
}

func endsAutoStep(text string) bool { return hasAnySuffix(text, "(*fail*)", "(*success*)") }

// messages yields the messages of a log, and passes over all other lines.
func messages(in *transcript.Input) iter.Seq[message] {
	return func(yield func(message) bool) {
		var d draft
		for line := range in.Lines() {
			body, prefixed := cutDebug(line.Text)
			k, path := classify(body)
			if !prefixed && d.continuesWith(line.Text, body, k) {
				d.add(line, body)
				continue
			}
			if !prefixed && k == foreign && !d.whole() && !strings.HasPrefix(body, `File "`) {
				continue // other output, in the middle of a message
			}
			followsBare := d.kind == bare && !prefixed
			first := line
			if followsBare {
				first = d.first
			}
			if d.isCoqs() && !yield(d.message(in)) {
				return
			}
			stopsInPath := line.Open && (prefixed || followsBare) && leadingPath(body) == body
			stopsInPrefix := line.Open && slices.Contains([]string{"D", "De", "Deb", "Debu", "Debug"}, body)
			if prefixed && body == "" || stopsInPath || stopsInPrefix {
				k = bare
			}
			d = draft{kind: k, path: path, prefixed: prefixed || followsBare, first: first, parts: d.parts[:0]}
			d.add(line, body)
		}
		if d.kind == bare || d.isCoqs() {
			m := d.message(in)
			usable := d.whole() || d.kind == errorReport || d.hasReason
			m.cutShort = d.kind == bare || !usable
			m.unended = d.last.Open
			yield(m)
		}
	}
}

// A draft is a message whose lines are being gathered.
type draft struct {
	kind        kind
	path        string
	prefixed    bool
	first, last transcript.Line
	// parts has each line, trimmed.
	parts []string
	// depth counts the brackets that are open.
	depth int
	// hasOn and hasReason say that " on" and "failed with:" have been seen.
	hasOn, hasReason bool
	// inEnvironment says that the reason lists hypotheses, and goes on to a full stop.
	inEnvironment bool
}

func (d *draft) add(line transcript.Line, body string) {
	d.last = line
	d.parts = append(d.parts, body)
	if d.kind == foreign {
		return
	}
	d.depth += strings.Count(body, "(") - strings.Count(body, ")")
	d.hasOn = d.hasOn || strings.HasSuffix(body, " on") || strings.Contains(body, " on ")
	d.hasReason = d.hasReason || d.kind == classStep && strings.Contains(body, failedWith)
	d.inEnvironment = d.inEnvironment || d.hasReason && strings.HasSuffix(body, "In environment")
}

// whole reports whether the message could end here.
func (d *draft) whole() bool {
	tail := ""
	if len(d.parts) > 0 {
		tail = d.parts[len(d.parts)-1]
	}
	switch d.kind {
	case classStep:
		return d.wholeClassStep(tail)
	case autoStep:
		return endsAutoStep(tail)
	case eautoStep:
		hasTactic := len(d.parts) > 1 || strings.Count(tail, " ") > 1
		isRoot := d.path == "1" && !strings.HasSuffix(tail, "=")
		return isRoot || hasTactic && d.depth <= 0 && !hasAnySuffix(tail, external, " apply", " eapply", " exact")
	case errorReport:
		return !strings.HasSuffix(tail, ":")
	}
	return true
}

func (d *draft) wholeClassStep(tail string) bool {
	rest := d.parts[0][len(d.path):]
	switch {
	case strings.HasPrefix(rest, " :"):
		return d.depth <= 0 && !strings.HasSuffix(tail, ":")
	case strings.HasPrefix(rest, ": looking for"):
		return hasAnySuffix(tail, "with backtracking", "without backtracking")
	case strings.HasPrefix(rest, ": no match for"):
		return strings.HasSuffix(tail, " possibilities")
	case strings.HasPrefix(rest, ": after "):
		return true // the rest of it is of no use
	case strings.HasPrefix(rest, ": running "):
		return d.hasOn && d.depth <= 0 && !strings.HasSuffix(tail, " on")
	case d.hasReason && d.inEnvironment:
		return strings.HasSuffix(tail, ".")
	case d.hasReason:
		return d.depth <= 0 && !hasAnySuffix(tail, ":", " and", " unify", " with")
	}
	return hasAnySuffix(strings.TrimRight(tail, digits), " subgoal(s)", lateWords) && !strings.HasSuffix(tail, " ")
}

// continuesWith reports whether a line without "Debug:" is more of the message.
// If it stood alone, it would begin a message of kind k.
func (d *draft) continuesWith(line, body string, k kind) bool {
	indented := indentation(line) > indentation(d.first.Text)
	switch {
	case body == "" || d.kind == foreign || d.kind == bare:
		return false
	case d.whole():
		openEnded := d.hasReason || d.kind == classStep && strings.HasPrefix(d.parts[0][len(d.path):], " : {")
		return openEnded && indented && k == foreign && !isBuildLine(body)
	case k != foreign:
		return indented && d.depth > 0 // a term can begin with "*" or a number
	}
	return !isBuildLine(body)
}

func indentation(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

// isBuildLine knows the lines that a parallel build may write into the middle of a message.
func isBuildLine(body string) bool {
	return hasAnyPrefix(body, `File "`, "COQC ", "COQDEP ", "ROCQ ", "coqc ", "make:", "make[")
}

// isCoqs reports whether the draft is a message, and not some other line that begins like one.
func (d *draft) isCoqs() bool {
	switch d.kind {
	case foreign, bare:
		return false
	case classStep:
		return d.prefixed || d.whole() || namesClassStep(d.parts[0][len(d.path):])
	case autoStep:
		name := strings.TrimLeft(d.parts[0], "* ")
		return d.whole() || hasAnyPrefix(name, "assumption.", "intro.", "simple ", "exact ", external)
	}
	return true
}

func (d *draft) message(in *transcript.Input) message {
	text := unwrap(d.parts)
	if strings.Contains(text, "  ") {
		text = strings.Join(strings.Fields(text), " ")
	}
	return message{Excerpt: in.Span(d.first, d.last), kind: d.kind, text: text, path: d.path}
}

// unwrap joins the lines of a message. Coq breaks a line at a space, or just inside a bracket.
func unwrap(parts []string) string {
	if len(parts) == 1 {
		return parts[0]
	}
	size := len(parts)
	for _, part := range parts {
		size += len(part)
	}
	var b strings.Builder
	b.Grow(size)
	for i, part := range parts {
		if i > 0 && !strings.HasSuffix(parts[i-1], "(") && !strings.HasPrefix(part, ")") {
			b.WriteByte(' ')
		}
		b.WriteString(part)
	}
	return b.String()
}
