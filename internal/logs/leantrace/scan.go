package leantrace

import (
	"slices"
	"strings"

	"github.com/zippy/zippy/internal/logs/transcript"
)

// Scan calls visit with each trace of a log, in one pass that holds one trace at a
// time. If the log starts inside a trace, its nodes come as traces of their own.
func Scan(in *transcript.Input, visit func(Trace)) {
	s := scanner{visit: visit}
	for line := range in.Lines() {
		if m, ok := decodeMessage(line.Text); ok {
			s.message(m, line.Line)
		} else {
			s.line(in.Text, line)
		}
	}
	s.endLog()
}

func (s *scanner) endLog() {
	if len(s.path) > 0 {
		s.latest().Last = true
	}
	s.flush()
}

type scanner struct {
	visit func(Trace)
	// path leads from the root of the current trace to its latest node.
	path []*Node
	// wrapping says that an indented line continues the latest node, whose
	// excerpt and body start at these offsets.
	wrapping             bool
	nodeStart, bodyStart int
	// current goes with the trace in path, and next with the one after it.
	current, next Context
	// traced says that a trace has come since the last line of any other message.
	traced bool
}

// message reads the text of a JSON message, whose lines all have one number.
func (s *scanner) message(m message, number int) {
	s.flush()
	s.traced = s.traced && m.position() != s.next.Position
	if m.Severity == "error" {
		s.other("error: " + m.Data)
	} else if s.traced {
		s.next = Context{}
	}
	s.next.Position = m.position()
	offset := 0
	for whole := range strings.Lines(m.Data) {
		text := strings.TrimSuffix(whole, "\n")
		open := m.cut && offset+len(text) == len(m.Data)
		s.line(m.Data, transcript.Line{Excerpt: transcript.Excerpt{Line: number, Text: text}, Offset: offset, Open: open})
		offset += len(whole)
	}
	if m.cut {
		s.endLog()
	}
	s.flush()
}

// line reads one line of source.
func (s *scanner) line(source string, line transcript.Line) {
	text := strings.TrimLeft(line.Text, " ")
	indent := len(line.Text) - len(text)
	if text == "" {
		return
	}
	position := ""
	if indent == 0 && text[0] != '[' {
		position, text = cutPosition(text)
	}
	class, mark, body, isNode := parseHeader(text)
	end := line.Offset + len(line.Text)
	switch {
	case isNode && s.admits(class, indent):
		if position != "" {
			s.flush()
			s.next.Position = position
		}
		s.add(&Node{Class: class, Mark: mark, Body: trimFold(body), Excerpt: line.Excerpt, Open: line.Open, indent: indent})
		s.wrapping, s.nodeStart, s.bodyStart = true, line.Offset, end-len(body)
	case isOmission(text):
		s.abridge(indent)
	case line.Open && strings.HasPrefix(text, "[") && !strings.Contains(text, "]"):
		s.wrapping = false
	case s.wrapping && indent > s.latest().indent:
		n := s.latest()
		n.Excerpt.Text, n.Body, n.Open = source[s.nodeStart:end], trimFold(source[s.bodyStart:end]), line.Open
	default:
		s.wrapping = false
		s.other(line.Text)
	}
}

func (s *scanner) latest() *Node { return s.path[len(s.path)-1] }

// admits tells a node from wrapped text that starts with a list, such as "[a] ++ b".
// A child is indented by two more spaces than its parent, and wrapped text by more.
func (s *scanner) admits(class string, indent int) bool {
	if strings.HasPrefix(class, "Meta.") || strings.HasPrefix(class, "aesop") {
		return true
	}
	if !s.wrapping {
		return indent == 0 && strings.Contains(class, ".") || len(s.path) > 0 && indent > 0
	}
	return indent <= s.latest().indent+2
}

func (s *scanner) add(n *Node) {
	if len(s.path) > 0 && n.indent <= s.path[0].indent {
		s.flush()
	}
	if len(s.path) == 0 {
		s.current = s.next
	} else {
		for s.latest().indent >= n.indent {
			s.path = s.path[:len(s.path)-1]
		}
		s.latest().Children = append(s.latest().Children, n)
	}
	s.path = append(s.path, n)
	s.traced = true
}

func (s *scanner) abridge(indent int) {
	s.wrapping = false
	for _, n := range slices.Backward(s.path) {
		if n.indent < indent {
			n.Abridged = true
			return
		}
	}
}

func (s *scanner) flush() {
	if len(s.path) > 0 {
		s.visit(Trace{s.path[0], s.current})
	}
	s.path, s.wrapping = nil, false
}

// other notes what a line outside the traces says of the next one. It leaves the
// current trace open, since a build may print in the middle of it.
func (s *scanner) other(text string) {
	if s.traced {
		s.next, s.traced = Context{}, false
	}
	first, _, _ := strings.Cut(text, "\n")
	if strings.HasPrefix(first, "error: ") || strings.Contains(first, ": error") {
		s.next = Context{Error: first}
	}
	at := strings.Index(text, "maximum ")
	if at >= 0 && s.next.Limit == "" {
		s.next.Limit, _, _ = strings.Cut(text[at:], "\n")
	}
}

// cutPosition splits off what lake or lean puts before a message, as in
// "info: Main.lean:3:0: [" and "Main.lean:3:0: info: [".
func cutPosition(line string) (position, rest string) {
	before, _, found := strings.Cut(line, ": [")
	if !found {
		return "", line
	}
	position = strings.TrimSuffix(before, ": info")
	for _, severity := range []string{"info: ", "trace: "} {
		position = strings.TrimPrefix(position, severity)
	}
	if !strings.Contains(position, ":") {
		position = ""
	}
	for strings.HasPrefix(position, "./") {
		position = position[len("./"):]
	}
	return position, line[len(before)+len(": "):]
}

// isOmission recognises "12 more entries...", which stands for a node's last children.
func isOmission(text string) bool {
	rest := strings.TrimLeft(strings.TrimLeft(text, ".( "), "0123456789")
	return strings.HasPrefix(rest, " more entries")
}

// trimFold drops the arrow with which an editor folds a node.
func trimFold(body string) string {
	return strings.TrimSuffix(strings.TrimSuffix(body, " ▼"), " ▶")
}
