package prolog

import "strings"

// A portKind is the way in which control passes through a goal.
type portKind uint8

const (
	call portKind = iota
	exit
	redo
	fail
	unify
	exception
)

var portNames = [...]string{call: "Call", exit: "Exit", redo: "Redo", fail: "Fail", unify: "Unify", exception: "Exception"}

// A port is one report of the tracer, such as "Call: (12) edge(a, _3890) ? creep".
type port struct {
	kind portKind
	// level is the depth of the goal's frame, or -1 if the report is garbled.
	level int
	goal  string
	// before and reply are the text on either side: other output, and what the user typed.
	before, reply string
	// tooDeep says that call_with_depth_limit/3 refused the goal.
	tooDeep bool
	// broken says that the goal's text stops inside a bracket or a quotation.
	broken bool
}

// findPort returns the first port in a line.
func findPort(line string) (port, bool) {
	for from := 0; ; {
		colon := strings.Index(line[from:], ": (")
		if colon < 0 {
			return port{}, false
		}
		colon += from
		from = colon + len(": (")
		for kind, name := range portNames {
			before, named := strings.CutSuffix(line[:colon], name)
			if named && from < len(line) && isDigit(line[from]) {
				p := port{kind: portKind(kind), before: before}
				p.readFrame(line[from:])
				return p, true
			}
		}
	}
}

// readFrame reads what follows the opening bracket of the level.
func (p *port) readFrame(text string) {
	p.level, text = readLevel(text)
	text = strings.TrimLeft(text, " ")
	for strings.HasPrefix(text, "[") {
		label, rest, closed := strings.Cut(text[1:], "] ")
		if label == "depth-limit exceeded" {
			p.tooDeep = true
		} else if !closed || !isModule(label) || strings.HasPrefix(rest, "?") {
			break
		}
		text = rest
	}
	end, whole := termEnd(text)
	p.goal = strings.TrimSpace(text[:end])
	p.reply = strings.TrimPrefix(text[end:], " ?")
	p.broken = !whole
	if p.goal == "" {
		p.level = -1
	}
}

// readLevel reads a number, whose digits the locale may have grouped, and its closing bracket.
func readLevel(text string) (level int, rest string) {
	const deepest = 1 << 40
	for i, c := range text {
		switch {
		case c == ')':
			return level, text[i+1:]
		case '0' <= c && c <= '9' && level < deepest:
			level = 10*level + int(c-'0')
		case !strings.ContainsRune(",.' \u00a0\u202f", c):
			return -1, ""
		}
	}
	return -1, ""
}

// thread returns the name of the thread that reported the port, or "" for the main one.
func (p *port) thread() string {
	_, rest, _ := strings.Cut(p.before, "[Thread ")
	name, _, _ := strings.Cut(rest, "]")
	return name
}

func (p *port) replied(word string) bool {
	return strings.HasPrefix(strings.TrimSpace(p.reply), word)
}

// isPrompt recognises "?- goal." and "[trace] 2 ?- goal.".
func isPrompt(line string) bool {
	before, _, found := strings.Cut(line, "?-")
	if strings.HasPrefix(before, "[") {
		_, before, _ = strings.Cut(before, "]")
	}
	return found && strings.Trim(before, " 0123456789") == ""
}

// An answer is what the top level says of a query.
type answer struct {
	yes bool
	// last says that no other answer will follow.
	last bool
}

// readAnswer recognises "true.", "false.", "yes", "no" and "X = 1 ;".
func readAnswer(line string) (answer, bool) {
	line = strings.TrimSpace(line)
	switch strings.TrimRight(line, " .;") {
	case "false", "no", "No":
		return answer{last: true}, true
	case "yes", "Yes":
		return answer{yes: true, last: true}, true
	case "true":
		return answer{yes: true, last: strings.HasSuffix(line, ".")}, true
	}
	name, _, binds := strings.Cut(line, " = ")
	isBinding := binds && name != "" && isVariable(name) && tokenEnd(name, 0) == len(name)
	return answer{yes: true, last: strings.HasSuffix(line, ".")}, isBinding
}

func isOverflow(line string) bool {
	isMessage := strings.HasPrefix(line, "ERROR:") || strings.HasPrefix(line, "Warning:")
	return isMessage && (strings.Contains(line, "Stack limit (") || strings.Contains(line, "Out of local stack") || strings.Contains(line, "Out of global stack"))
}
